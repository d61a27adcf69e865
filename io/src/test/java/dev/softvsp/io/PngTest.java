package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static dev.softvsp.io.Pictures.chunk;
import static dev.softvsp.io.Pictures.png;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PngTest {
  private static final int GREY = 0;
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int GREY_ALPHA = 4;
  private static final int RGBA = 6;

  /** Each is two pixels wide, and is expected as RGBA. */
  static Stream<Arguments> forms() throws IOException {
    byte[] colors = chunk("PLTE", 1, 2, 3, 4, 5, 6);
    return Stream.of(
        arguments(png(8, GREY, bytes(128, 1)), new int[] {128, 128, 128, 255, 1, 1, 1, 255}),
        arguments(png(1, GREY, bytes(0x40)), new int[] {0, 0, 0, 255, 255, 255, 255, 255}),
        arguments(png(2, GREY, bytes(0x60)), new int[] {85, 85, 85, 255, 170, 170, 170, 255}),
        arguments(png(4, GREY, bytes(0x18)), new int[] {17, 17, 17, 255, 136, 136, 136, 255}),
        arguments(
            png(16, GREY, bytes(128, 128, 0, 129)), new int[] {128, 128, 128, 255, 1, 1, 1, 255}),
        arguments(
            png(8, GREY, bytes(128, 9), chunk("tRNS", 0, 9)),
            new int[] {128, 128, 128, 255, 9, 9, 9, 0}),
        arguments(
            png(2, GREY, bytes(0x60), chunk("tRNS", 0, 2)),
            new int[] {85, 85, 85, 255, 170, 170, 170, 0}),
        arguments(
            png(16, GREY, bytes(9, 8, 9, 9), chunk("tRNS", 9, 9)),
            new int[] {9, 9, 9, 255, 9, 9, 9, 0}),
        arguments(
            png(8, GREY_ALPHA, bytes(128, 3, 7, 255)), new int[] {128, 128, 128, 3, 7, 7, 7, 255}),
        arguments(png(4, PALETTE, bytes(0x10), colors), new int[] {4, 5, 6, 255, 1, 2, 3, 255}),
        arguments(
            png(8, PALETTE, bytes(1, 0), colors, chunk("tRNS", 77)),
            new int[] {4, 5, 6, 255, 1, 2, 3, 77}),
        arguments(
            png(8, RGB, ramp(6), chunk("tRNS", 0, 3, 0, 4, 0, 5)),
            new int[] {0, 1, 2, 255, 3, 4, 5, 0}),
        arguments(
            png(16, RGB, bytes(0, 128, 0, 129, 255, 255, 9, 9, 8, 8, 7, 7)),
            new int[] {0, 1, 255, 255, 9, 8, 7, 255}),
        arguments(
            png(8, RGBA, bytes(200, 100, 50, 1, 4, 5, 6, 0)),
            new int[] {200, 100, 50, 1, 4, 5, 6, 0}));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEachForm(byte[] file, int[] rgba) throws IOException {
    Frame frame = pipe((Object) file).read();
    assertThat(frame.layout().isPremultiplied()).isFalse();
    assertThat(samples(frame, PixelFormat.RGBA)).isEqualTo(rgba);
  }

  @Test
  void readsPicturesThatFollowEachOther() throws IOException {
    FrameReader reader = pipe(png(8, GREY, bytes(1, 2)), png(16, GREY, bytes(3, 3, 4, 4)));
    assertThat(samples(reader.read())).containsExactly(1, 2);
    assertThat(samples(reader.read())).containsExactly(3, 4);
    assertThat(reader.read()).isNull();
    assertThat(reader.notices()).containsExactly("16-bit samples are rounded to 8 bits");
  }

  @Test
  void refusesOneThatIsCutOffOrDamaged() throws IOException {
    byte[] file = png(8, RGB, ramp(6));
    assertThatIOException()
        .isThrownBy(() -> pipe((Object) Arrays.copyOf(file, 50)))
        .withMessage("in: the PNG is cut off after 50 bytes");
    file[44] ^= 1;
    assertThatIOException().isThrownBy(() -> pipe((Object) file)).withMessageContaining("checksum");
  }
}
