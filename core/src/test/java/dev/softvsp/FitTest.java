package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  @ParameterizedTest
  @CsvSource({
    "RGB, 64, 36, 32, 32, 32, 18, 0, 7",
    "NV12, 64, 36, 32, 32, 32, 18, 0, 7",
    "YUYV, 36, 64, 41, 20, 11, 20, 15, 0",
    "I420, 1000, 2, 8, 8, 8, 1, 0, 3"
  })
  void paddingSurroundsTheScaledPicture(
      PixelFormat format,
      int width,
      int height,
      int boxWidth,
      int boxHeight,
      int innerWidth,
      int innerHeight,
      int left,
      int top) {
    Frame in = Frames.noise(format, width, height);
    int[] inner =
        Frames.bytes(
            Frames.run(
                Pipeline.from(in.layout()).scale(innerWidth, innerHeight).to(PixelFormat.RGB), in));
    int[] expected =
        Frames.bytes(
            Frames.flat(FrameLayout.of(PixelFormat.RGB, boxWidth, boxHeight), 114, 114, 114));
    for (int y = 0; y < innerHeight; y++) {
      System.arraycopy(
          inner, 3 * y * innerWidth, expected, 3 * ((top + y) * boxWidth + left), 3 * innerWidth);
    }
    Pipeline fit =
        Pipeline.from(in.layout())
            .fit(boxWidth, boxHeight, Fit.pad(0xFF727272))
            .to(PixelFormat.RGB);
    assertThat(Frames.bytes(Frames.run(fit, in))).isEqualTo(expected);
  }

  @Test
  void paddingYcbcrLeavesItsSamplesAlone() {
    Frame in = Frames.of(PixelFormat.I420, 4, 2, 1, 2, 3, 4, 5, 6, 7, 8, 30, 200, 90, 10);
    assertThat(Frames.apply(in, picture -> picture.fit(8, 2, Fit.PAD)))
        .containsExactly(
            16, 16, 1, 2, 3, 4, 16, 16, 16, 16, 5, 6, 7, 8, 16, 16, 128, 30, 200, 128, 128, 90, 10,
            128);
  }

  @Test
  void barsMayBeTransparent() {
    Frame in = Frames.of(PixelFormat.RGB, 1, 1, 1, 2, 3);
    Pipeline fit = Pipeline.from(in.layout()).fit(3, 1, Fit.pad(0)).to(PixelFormat.RGBA);
    assertThat(Frames.bytes(Frames.run(fit, in)))
        .containsExactly(0, 0, 0, 0, 1, 2, 3, 255, 0, 0, 0, 0);
  }

  @Test
  void croppingKeepsTheMiddle() {
    Frame in = Frames.noise(PixelFormat.NV12, 64, 36);
    assertThat(Frames.apply(in, picture -> picture.fit(20, 20, Fit.CROP)))
        .isEqualTo(Frames.apply(in, picture -> picture.crop(14, 0, 36, 36).scale(20, 20)));
    assertThat(Frames.apply(in, picture -> picture.fit(32, 4, Fit.CROP)))
        .isEqualTo(Frames.apply(in, picture -> picture.crop(0, 14, 64, 8).scale(32, 4)));
  }

  @Test
  void fieldsKeepTheirOrder() {
    FrameLayout layout = FrameLayout.of(PixelFormat.GREY, 1, 2).withScan(Scan.TOP_FIELD_FIRST);
    assertThat(Frames.apply(Frames.of(layout, 7, 9), picture -> picture.fit(1, 8, Fit.PAD)))
        .containsExactly(0, 0, 7, 9, 0, 0, 0, 0);
  }

  @Test
  void anEmptyBoxIsRefused() {
    PipelineBuilder picture = Pipeline.from(FrameLayout.of(PixelFormat.RGB, 4, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> picture.fit(0, 4, Fit.PAD))
        .withMessageContaining("0x4");
  }
}
