package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.RasterOp;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlendTest {
  private static final FrameLayout BGRA = FrameLayout.of(PixelFormat.BGRA, 64, 16);

  @Test
  void straightAlphaFollowsPorterAndDuff() {
    Frame picture = Frames.noise(BGRA, 1);
    Frame layer = Frames.noise(BGRA, 2);
    int[] below = Frames.bytes(picture);
    int[] above = Frames.bytes(layer);
    int[] out = apply(picture, b -> b.overlay(layer, 0, 0));
    for (int i = 0; i < out.length; i++) {
      double top = above[i | 3] / 255.0;
      double rest = below[i | 3] / 255.0 * (1 - top);
      double seen = i % 4 == 3 ? out[i] : out[i] * (top + rest);
      double expected = i % 4 == 3 ? 255 * (top + rest) : above[i] * top + below[i] * rest;
      assertThat(seen).isCloseTo(expected, within(i % 4 == 3 ? 0.5 : 1.5));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BGRA", "RGBA"})
  void premultipliedAlphaAddsWhatTheLayerLeaves(PixelFormat layerFormat) {
    Frame picture = Frames.noise(BGRA.withPremultiplied(true), 1);
    Frame layer = Frames.noise(BGRA.withSize(20, 20).withPremultiplied(true), 2);
    int[] expected = Frames.bytes(picture);
    int[] above = Frames.bytes(layer);
    for (int i = 0; i < expected.length; i++) {
      int x = i / 4 % 64 - 50;
      int y = i / 4 / 64 + 10;
      if (x >= 0 && y < 20) {
        int at = 4 * (20 * y + x);
        expected[i] =
            Math.min(
                255, above[at + i % 4] + Math.round(expected[i] * (255 - above[at + 3]) / 255f));
      }
    }
    assertThat(apply(picture, b -> b.overlay(Frames.convert(layer, layerFormat), 50, -10)))
        .isEqualTo(expected);
  }

  @Test
  void aLogoLeavesTheRestOfNv12Alone() {
    Frame video = Frames.noise(PixelFormat.NV12, 32, 32);
    Frame logo = Frames.flat(BGRA.withSize(8, 8), 0, 0, 255, 255);
    int[] before = Frames.bytes(video);
    int[] after = apply(video, b -> b.overlay(logo, 8, 8));
    for (int i = 0; i < after.length; i++) {
      int x = i % 32;
      int y = i < 1024 ? i / 32 : 2 * (i / 32 - 32);
      if (x < 8 || x > 17 || y < 8 || y > 15) {
        assertThat(after[i]).isEqualTo(before[i]);
      } else if (x >= 10 && x < 16) {
        assertThat(after[i]).isEqualTo(i < 1024 ? 81 : i % 2 == 0 ? 90 : 240);
      }
    }
  }

  @Test
  void aLogoKeepsItsOwnColoursInRgbOutput() {
    Frame video = Frames.noise(PixelFormat.NV12, 2, 1);
    Frame logo = Frames.of(PixelFormat.RGB, 2, 1, 255, 0, 0, 1, 2, 250);
    Pipeline pipeline =
        Pipeline.from(video.layout()).overlay(logo, 0, 0).flipHorizontal().to(PixelFormat.RGB);
    assertThat(Frames.bytes(Frames.run(pipeline, video))).containsExactly(1, 2, 250, 255, 0, 0);
  }

  @Test
  void layersMayBeInputsOfEachRun() {
    FrameLayout dot = FrameLayout.of(PixelFormat.GREY, 1, 1);
    PipelineBuilder builder =
        Pipeline.solid(ColorFamily.YCBCR, 6, 1, 0xFF800980, Convention.DEFAULT)
            .assume(dot.colorSpace());
    for (int x = 0; x < 5; x++) {
      builder = builder.overlay(Pipeline.from(dot), x, 0);
    }
    Pipeline pipeline = builder.to(PixelFormat.GREY);
    Frame out = Frame.allocate(pipeline.output());
    pipeline.run(IntStream.range(1, 6).mapToObj(value -> Frames.of(dot, value)).toList(), out);
    assertThat(Frames.bytes(out)).containsExactly(1, 2, 3, 4, 5, 9);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pipeline.run(Frames.of(dot, 1), out))
        .withMessage("the pipeline has 5 input(s), but got 1 frame(s)");
  }

  @Test
  void formulasRoundAndClamp() {
    Frame picture = Frames.of(PixelFormat.RGBA, 1, 1, 200, 10, 255, 100);
    PipelineBuilder layer = Pipeline.from(Frames.of(PixelFormat.RGBA, 1, 1, 50, 90, 0, 200));
    Blend blend =
        new Blend.Weighted(
            new Blend.Formula(Blend.Factor.INVERSE_ALPHA_BELOW, Blend.Factor.ALPHA_ABOVE, true),
            new Blend.Formula(Blend.Factor.of(255), Blend.Factor.of(254), false));
    assertThat(apply(picture, b -> b.blend(layer, 0, 0, blend))).containsExactly(82, 0, 155, 255);
  }

  @Test
  void theSixteenRasterOperationsHaveTheirTruthTables() {
    Frame picture = Frames.of(PixelFormat.RGB, 1, 1, 0xA, 0xA, 0xA);
    PipelineBuilder layer = Pipeline.from(Frames.of(PixelFormat.RGB, 1, 1, 0xC, 0xC, 0xC));
    IntStream results =
        Stream.of(RasterOp.values())
            .mapToInt(
                op -> apply(picture, b -> b.blend(layer, 0, 0, new Blend.Raster(op, op)))[0] & 0xF);
    assertThat(results).containsExactly(0xA, 8, 4, 0xC, 2, 0, 6, 0xE, 1, 9, 5, 0xD, 3, 0xB, 7, 0xF);
  }
}
