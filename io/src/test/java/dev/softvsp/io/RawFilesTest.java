package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.ramp;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"I420, 27", "NV12, 27", "YUYV, 36"})
  void oddSizesRoundChromaUp(PixelFormat format, int length) throws IOException {
    try (FrameReader reader = open(layout(format, 5, 3), 2 * length)) {
      assertThat(reader.expectedFrames()).hasValue(2);
      assertThat(samples(reader.read())).hasSize(length);
      assertThat(samples(reader.read())).startsWith(length).endsWith(2 * length - 1);
      assertThat(reader.read()).isNull();
      assertThat(reader.notices()).isEmpty();
    }
  }

  @Test
  void chromaStridesFollowFromLumas() throws IOException {
    try (FrameReader planar = open(layout(PixelFormat.I420, 2, 2).withStrides(4), 12);
        FrameReader paired = open(layout(PixelFormat.NV12, 2, 4).withStrides(4), 24)) {
      assertThat(samples(planar.read())).containsExactly(0, 1, 4, 5, 8, 10);
      assertThat(samples(paired.read())).containsExactly(0, 1, 4, 5, 8, 9, 12, 13, 16, 17, 20, 21);
    }
  }

  @Test
  void eachPlaneMayHaveItsOwnStride() throws IOException {
    try (FrameReader reader = open(layout(PixelFormat.I420, 2, 2).withStrides(3, 5), 16)) {
      assertThat(samples(reader.read())).containsExactly(0, 1, 3, 4, 6, 11);
    }
  }

  @Test
  void aPaddedHeightMovesChromaAndTheLastFrameNeedNotBePadded() throws IOException {
    try (FrameReader reader = open(layout(PixelFormat.NV12, 2, 2).withPaddedHeight(4), 22)) {
      assertThat(samples(reader.read())).containsExactly(0, 1, 2, 3, 8, 9);
      assertThat(samples(reader.read())).containsExactly(12, 13, 14, 15, 20, 21);
      assertThat(reader.read()).isNull();
      assertThat(reader.notices()).isEmpty();
    }
  }

  @Test
  void aCutOffLastFrameIsANotice() throws IOException {
    try (FrameReader reader = open(layout(PixelFormat.RGB, 2, 2), 29)) {
      assertThat(reader.skip(1)).isEqualTo(1);
      assertThat(samples(reader.read())).startsWith(12);
      assertThat(reader.read()).isNull();
      assertThat(reader.notices())
          .containsExactly(
              "5 bytes are left over after 2 whole frames; a 2x2 RGB frame takes 12 bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11})
  void lessThanAFrameIsAnErrorWithBothLengths(int length) {
    assertThatIOException()
        .isThrownBy(() -> open(layout(PixelFormat.RGB, 2, 2), length))
        .withMessageEndingWith("takes 12 bytes, but there are only " + length);
  }

  @Test
  void refusesPaddingThatCannotBe() {
    RawLayout nv12 = layout(PixelFormat.NV12, 8, 8);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nv12.withStrides(7))
        .withMessageContaining("7 bytes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nv12.withStrides(8, 8, 8))
        .withMessageContaining("2 plane");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nv12.withPaddedHeight(7))
        .withMessageContaining("8x8");
    assertThatIOException()
        .isThrownBy(() -> open(nv12.withPaddedHeight(Integer.MAX_VALUE), 1))
        .withMessageContaining("the limit");
  }

  @Test
  void readsASeriesInOrderOfNumber() throws IOException {
    for (String name : List.of("f09", "f10", "f100", "f9", "g01")) {
      Files.writeString(folder.resolve(name), name.substring(name.length() - 2));
    }
    try (FrameReader reader =
        FrameReader.open(folder.resolve("f%02d"), layout(PixelFormat.GREY, 2, 1))) {
      assertThat(samples(reader.read())).containsExactly('0', '9');
      assertThat(samples(reader.read())).containsExactly('1', '0');
      assertThat(samples(reader.read())).containsExactly('0', '0');
      assertThat(reader.read()).isNull();
      assertThat(reader.notices()).singleElement().asString().contains("gaps");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "c"})
  void onlyTheLastFileOfASeriesMayBeCutOff(String last) throws IOException {
    Files.writeString(folder.resolve("f0"), "ab");
    Files.writeString(folder.resolve("f1"), last);
    RawLayout pairs = layout(PixelFormat.GREY, 2, 1);
    try (FrameReader reader = FrameReader.open(folder.resolve("f%d"), pairs)) {
      assertThat(samples(reader.read())).containsExactly('a', 'b');
      assertThat(reader.read()).isNull();
      assertThat(reader.read()).isNull();
      assertThat(reader.notices()).singleElement().asString().contains("f1: too short");
    }
    Files.writeString(folder.resolve("f2"), "de");
    try (FrameReader reader = FrameReader.open(folder.resolve("f%d"), pairs)) {
      assertThatIOException().isThrownBy(() -> reader.skip(3)).withMessageContaining("f1: too");
    }
  }

  private static RawLayout layout(PixelFormat format, int width, int height) {
    return RawLayout.of(FrameLayout.of(format, width, height));
  }

  private FrameReader open(RawLayout layout, int length) throws IOException {
    return FrameReader.open(Files.write(folder.resolve("dump" + length), ramp(length)), layout);
  }
}
