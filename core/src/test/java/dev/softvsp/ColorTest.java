package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ColorTest {
  private static final int PIXELS = 20_000;

  @ParameterizedTest
  @CsvSource({
    "BT601_LIMITED, 0.299, 0.114, 16, 219, 224",
    "BT601_FULL, 0.299, 0.114, 0, 255, 255",
    "BT709_LIMITED, 0.2126, 0.0722, 16, 219, 224",
    "BT709_FULL, 0.2126, 0.0722, 0, 255, 255",
    "BT709_STUDIO_RGB, 0.2126, 0.0722, 0, 255, 260.82",
    "BT2020_LIMITED, 0.2627, 0.0593, 16, 219, 224",
    "BT2020_FULL, 0.2627, 0.0593, 0, 255, 255"
  })
  void bothWaysFollowTheEquations(
      ColorSpace space, double kr, double kb, int black, double luma, double chroma) {
    FrameLayout ycbcr = FrameLayout.of(PixelFormat.YUV24, PIXELS, 1).withColorSpace(space);
    Frame rgbNoise = Frames.noise(PixelFormat.RGB, PIXELS, 1);
    int[] in = Frames.bytes(rgbNoise);
    double[] forward = new double[in.length];
    double[] back = new double[in.length];
    for (int i = 0; i < in.length; i += 3) {
      double y = (kr * in[i] + (1 - kr - kb) * in[i + 1] + kb * in[i + 2]) / 255;
      forward[i] = black + luma * y;
      forward[i + 1] = 128 + chroma * (in[i + 2] / 255.0 - y) / (2 - 2 * kb);
      forward[i + 2] = 128 + chroma * (in[i] / 255.0 - y) / (2 - 2 * kr);
      y = (in[i] - black) / luma;
      back[i] = 255 * (y + (in[i + 2] - 128) / chroma * (2 - 2 * kr));
      back[i + 2] = 255 * (y + (in[i + 1] - 128) / chroma * (2 - 2 * kb));
      back[i + 1] = (255 * y - kr * back[i] - kb * back[i + 2]) / (1 - kr - kb);
    }
    assertClose(Frames.run(Pipeline.from(rgbNoise.layout()).to(ycbcr), rgbNoise), forward);
    assertClose(Frames.convert(Frames.of(ycbcr, in), PixelFormat.RGB), back);
  }

  private static void assertClose(Frame frame, double[] real) {
    int[] actual = Frames.bytes(frame);
    int[] expected = Arrays.stream(real).mapToInt(v -> Math.clamp(Math.round(v), 0, 255)).toArray();
    assertThat(Frames.worstError(actual, expected)).isLessThanOrEqualTo(1);
    for (int channel = 0; channel < 3; channel++) {
      IntStream samples = IntStream.iterate(channel, i -> i < actual.length, i -> i + 3);
      assertThat(samples.filter(i -> actual[i] == expected[i]).count())
          .isGreaterThan(PIXELS * 97L / 100);
    }
  }

  @ParameterizedTest
  @EnumSource
  void greyStaysNeutral(ColorSpace space) {
    Frame ramp = Frames.convert(Frames.grey(256, 1, (x, _) -> x), PixelFormat.RGB);
    assertThat(Frames.bytes(ramp)).isEqualTo(IntStream.range(0, 768).map(i -> i / 3).toArray());
    FrameLayout planar = FrameLayout.of(PixelFormat.I444, 256, 1).withColorSpace(space);
    Frame ycbcr = Frames.run(Pipeline.from(ramp.layout()).to(planar), ramp);
    assertThat(Arrays.copyOfRange(Frames.bytes(ycbcr), 256, 768)).containsOnly(128);
    int[] back = Frames.bytes(Frames.convert(ycbcr, PixelFormat.RGB));
    for (int i = 0; i < back.length; i += 3) {
      assertThat(Arrays.copyOfRange(back, i, i + 3)).containsOnly(back[i]);
    }
    assertThat(back).startsWith(0).endsWith(255);
  }

  @Test
  void rangeChangesWithoutLeavingYcbcr() {
    Frame limited = Frames.of(PixelFormat.I420, 2, 2, 16, 235, 126, 0, 16, 184);
    Pipeline expand =
        Pipeline.from(limited.layout()).to(limited.layout().withColorSpace(ColorSpace.BT601_FULL));
    assertThat(
            Frames.worstError(
                Frames.bytes(Frames.run(expand, limited)), new int[] {0, 255, 128, 0, 1, 192}))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void sharedChromaGivesWhatRepeatedChromaGives() {
    Frame nv12 = Frames.noise(PixelFormat.NV12, 131, 7);
    PipelineBuilder nearest = Pipeline.from(nv12.layout()).chromaFilter(ChromaFilter.NEAREST);
    Frame inTwoSteps =
        Frames.convert(Frames.run(nearest.to(PixelFormat.I444), nv12), PixelFormat.BGRA);
    assertThat(Frames.bytes(Frames.run(nearest.to(PixelFormat.BGRA), nv12)))
        .isEqualTo(Frames.bytes(inTwoSteps));
  }

  @Test
  void alphaIsMultipliedInAndDividedOut() {
    Frame straight = Frames.of(PixelFormat.RGBA, 1, 1, 255, 100, 0, 51);
    FrameLayout layout = straight.layout().withPremultiplied(true);
    Frame premultiplied = Frames.run(Pipeline.from(straight.layout()).to(layout), straight);
    assertThat(Frames.bytes(premultiplied)).containsExactly(51, 20, 0, 51);
    assertThat(Frames.bytes(Frames.run(Pipeline.from(layout).to(straight.layout()), premultiplied)))
        .containsExactly(255, 100, 0, 51);
  }

  @ParameterizedTest
  @EnumSource
  void subsamplingRgbAgreesWithSubsamplingItsConversion(ChromaSiting siting) {
    Frame rgb = Frames.noise(PixelFormat.BGRA, 131, 7);
    FrameLayout nv12 = FrameLayout.of(PixelFormat.NV12, 131, 7).withSiting(siting);
    Frame whole = Frames.convert(rgb, PixelFormat.I444);
    int[] direct = Frames.bytes(Frames.run(Pipeline.from(rgb.layout()).to(nv12), rgb));
    int[] inTwoSteps = Frames.bytes(Frames.run(Pipeline.from(whole.layout()).to(nv12), whole));
    assertThat(Frames.worstError(direct, inTwoSteps)).isLessThanOrEqualTo(1);
  }

  /** White, yellow, cyan, green, magenta, red, blue and black, as BT.801 and RP 219 table them. */
  @ParameterizedTest
  @CsvSource({
    "BT601_LIMITED, 255, 235 210 170 145 106 81 41 16, 128 16 166 54 202 90 240 128, 128 146 16 34"
        + " 222 240 110 128",
    "BT601_LIMITED, 191, 180 161 131 112 84 65 35 16, 128 44 156 72 184 100 212 128, 128 142 44 58"
        + " 198 212 114 128",
    "BT709_LIMITED, 255, 235 219 188 173 78 63 32 16, 128 16 154 42 214 102 240 128, 128 138 16 26"
        + " 230 240 118 128",
    "BT709_LIMITED, 191, 180 168 145 133 63 51 28 16, 128 44 147 63 193 109 212 128, 128 136 44 52"
        + " 204 212 120 128"
  })
  void colourBarsHaveTheirStandardValues(
      ColorSpace space, int level, String luma, String cb, String cr) {
    int[] bars = {0b111, 0b110, 0b011, 0b010, 0b101, 0b100, 0b001, 0b000};
    for (int bar = 0; bar < bars.length; bar++) {
      Frame rgb =
          Frames.flat(
              FrameLayout.of(PixelFormat.RGB, 2, 2),
              level * (bars[bar] >> 2),
              level * (bars[bar] >> 1 & 1),
              level * (bars[bar] & 1));
      int index = bar;
      int[] expected =
          Stream.of(luma, cb, cr)
              .mapToInt(all -> Integer.parseInt(all.split(" ")[index]))
              .toArray();
      for (Convention convention : Convention.values()) {
        for (PixelFormat format : List.of(PixelFormat.I444, PixelFormat.I420)) {
          FrameLayout layout = FrameLayout.of(format, 2, 2).withColorSpace(space);
          int[] out =
              Frames.bytes(Frames.run(Pipeline.from(rgb.layout(), convention).to(layout), rgb));
          assertThat(new int[] {out[0], out[4], out[out.length - 1]})
              .as("bar %d in %s", bar, format)
              .isEqualTo(expected);
        }
      }
    }
  }
}
