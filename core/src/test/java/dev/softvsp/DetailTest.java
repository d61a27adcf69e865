package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.SuperResolution;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetailTest {
  private static final Sharpness.Band OFF = new Sharpness.Band(0, 0);

  private static int effect(boolean blurs, int index, int gain, int limit) {
    Sharpness.Band[] bands = {OFF, OFF, OFF, OFF, OFF};
    bands[index] = new Sharpness.Band(gain, limit);
    Sharpness settings = new Sharpness(blurs, bands[0], bands[1], bands[2], bands[3], bands[4]);
    Frame spot = Frames.grey(5, 5, (x, y) -> x == 2 && y == 2 ? 120 : 0);
    return apply(spot, b -> b.sharpen(settings))[12] - 120;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void eachGainAndLimitHasItsStatedEffect(int band) {
    for (int value = 0; value <= 255; value += 15) {
      assertThat((double) effect(false, band, value, 255))
          .isCloseTo(240.0 * value / 512, within(0.5));
      assertThat((double) effect(true, band, value, 255))
          .isCloseTo(-240.0 * value / 3072, within(0.5));
      assertThat(effect(false, band, 255, value)).isEqualTo(Math.min(value, 120));
    }
  }

  @Test
  void higherLevelsChangeMore() {
    Frame noise = Frames.noise(PixelFormat.GREY, 40, 40);
    List<IntFunction<UnaryOperator<PipelineBuilder>>> units =
        List.of(
            level -> b -> b.sharpen(Sharpness.sharpen(4 * level)),
            level -> b -> b.sharpen(Sharpness.blur(4 * level)),
            level -> b -> b.superResolve(new SuperResolution(level, false, true, true, true)));
    for (var unit : units) {
      List<Double> likeness =
          IntStream.rangeClosed(1, 6)
              .mapToObj(level -> Frames.psnr(apply(noise, unit.apply(level)), Frames.bytes(noise)))
              .toList();
      assertThat(likeness).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void superResolutionUndoesAHalvingBetterThanLanczos() {
    IntBinaryOperator discs = (x, y) -> Math.hypot(x % 23 - 11, y % 19 - 9) < 6.5 ? 200 : 60;
    Frame half =
        Frames.grey(
            60,
            60,
            (x, y) ->
                IntStream.range(0, 4).map(i -> discs.applyAsInt(2 * x + i % 2, 2 * y + i / 2)).sum()
                    / 4);
    int[] truth = Frames.bytes(Frames.grey(120, 120, discs));
    assertThat(Frames.psnr(apply(half, b -> b.superResolve(SuperResolution.doubling(3))), truth))
        .isGreaterThan(Frames.psnr(apply(half, b -> b.scale(120, 120)), truth));
  }

  @ParameterizedTest
  @EnumSource
  void ditherKeepsTheMeanAndLeavesExactLevelsAlone(Dither pattern) {
    Frame flat = Frames.flat(FrameLayout.of(PixelFormat.RGB, 64, 64), 100, 146, 255);
    int[] out = apply(flat, b -> b.dither(pattern, PixelFormat.RGB332));
    IntFunction<IntStream> channel = c -> IntStream.range(0, 4096).map(i -> out[3 * i + c]);
    assertThat(channel.apply(0)).containsOnly(73, 109);
    assertThat(channel.apply(0).average().orElseThrow()).isCloseTo(100, within(0.6));
    assertThat(channel.apply(1)).containsOnly(146);
    assertThat(channel.apply(2)).containsOnly(255);
  }
}
