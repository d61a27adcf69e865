package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PnmTest {
  static Stream<Arguments> forms() {
    String pam = "P7\n# note\nWIDTH 1\nHEIGHT 1\nMAXVAL 255\n";
    return Stream.of(
        arguments(bytes("P5#a\n2#b\n\t1\r\n255\n", 10, 32), PixelFormat.GREY, new int[] {10, 32}),
        arguments(bytes("P5 2 1 255 ", 35, 10), PixelFormat.GREY, new int[] {35, 10}),
        arguments(
            bytes("P5 3 1 1023\n", 0, 2, 2, 0, 3, 255), PixelFormat.GREY, new int[] {0, 128, 255}),
        arguments(bytes("P5 2 1 15\n", 1, 15), PixelFormat.GREY, new int[] {17, 255}),
        arguments(
            bytes("P6 1 1 65535\n", 0, 129, 0, 128, 200, 200),
            PixelFormat.RGB,
            new int[] {1, 0, 200}),
        arguments(bytes("P1 3 1 10 #c\n1"), PixelFormat.GREY, new int[] {0, 255, 0}),
        arguments(bytes("P4 2 2\n", 0x80, 0x7F), PixelFormat.GREY, new int[] {0, 255, 255, 0}),
        arguments(bytes("P2 2 1 4095\n4095 2048\n"), PixelFormat.GREY, new int[] {255, 128}),
        arguments(bytes("P3 1 1 255 1 2\n3"), PixelFormat.RGB, new int[] {1, 2, 3}),
        arguments(
            bytes(pam, "DEPTH 4\nTUPLTYPE RGB_ALPHA\nENDHDR\n", 10, 2, 3, 4),
            PixelFormat.RGBA,
            new int[] {10, 2, 3, 4}),
        arguments(bytes(pam, "DEPTH 2\nENDHDR\n", 7, 9), PixelFormat.RGBA, new int[] {7, 7, 7, 9}),
        arguments(
            bytes(pam, "DEPTH 1\nMAXVAL 1\nTUPLTYPE BLACKANDWHITE\nENDHDR\n", 1),
            PixelFormat.GREY,
            new int[] {255}));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEachForm(byte[] file, PixelFormat format, int[] expected) throws IOException {
    FrameReader reader = pipe((Object) file);
    assertThat(reader.header().layout().format()).isEqualTo(format);
    assertThat(samples(reader.read())).isEqualTo(expected);
    assertThat(reader.read()).isNull();
  }

  @Test
  void readsSeveralImagesAndReportsOneCutOff() throws IOException {
    FrameReader reader = pipe("P5 1 1 255\na\nP6 1 1 255\nbcdP5 4 1 255\ne");
    assertThat(samples(reader.read())).containsExactly('a');
    assertThat(samples(reader.read())).containsExactly('b', 'c', 'd');
    assertThat(reader.header().layout().format()).isEqualTo(PixelFormat.RGB);
    assertThat(reader.read()).isNull();
    assertThat(reader.notices())
        .singleElement()
        .asString()
        .contains("takes 4 bytes, but there are only 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"P5 4", "P2 2 1 255 1    ", "P7\nWIDTH 1\n"})
  void aLastImageCutOffInItsHeaderOrTextIsANoticeToo(String tail) throws IOException {
    FrameReader reader = pipe("P5 1 1 255\na", tail);
    assertThat(reader.skip(2)).isEqualTo(1);
    assertThat(reader.notices()).singleElement().asString().endsWith("the end of the file");
  }

  @ParameterizedTest
  @CsvSource({
    "P5 1 1 0 a, maxval is 0", "P5 1 1 65536 ab, maxval is 65536", "P5 1 -1 255 a, the height",
    "P6 2 2 255 abc, 12 bytes", "P5 50000 50000 255 a, the limit",
        "P2 2 1 255 10, the end of the file",
    "'P7\nWIDTH 1\nENDHDR\n', no HEIGHT", "'P7\nTUPLTYPE CMYK\n', CMYK"
  })
  void refusesByName(String file, String cause) {
    assertThatIOException().isThrownBy(() -> pipe(file)).withMessageContaining(cause);
  }

  @Test
  void refusesAnEndlessComment() {
    assertThatIOException()
        .isThrownBy(() -> pipe("P5 #", "x".repeat(70000)))
        .withMessageContaining("65536");
  }
}
