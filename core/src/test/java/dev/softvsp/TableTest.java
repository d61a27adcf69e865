package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void curvesFollowTheOrderCrYCb() {
    LookupTable table = LookupTable.of(ColorFamily.YCBCR, v -> v + 1, v -> v * 100, v -> -v);
    assertThat(apply(Frames.of(PixelFormat.NV12, 2, 2, 1, 2, 3, 0, 10, 20), b -> b.lookup(table)))
        .containsExactly(100, 200, 255, 0, 0, 21);
  }

  @Test
  void theHardwaresCubeIsTrilinearInSixteenthsRoundedOnce() {
    int[] words = new Random(1).ints(17 * 17 * 17).toArray();
    Frame in = Frames.noise(PixelFormat.RGB, 20_000, 1);
    int[] rgb = Frames.bytes(in);
    int[] expected = new int[rgb.length];
    for (int i = 0; i < rgb.length; i++) {
      int sum = 2048;
      for (int corner = 0; corner < 8; corner++) {
        int weight = 1;
        int point = 0;
        for (int axis = 2; axis >= 0; axis--) {
          int value = rgb[i - i % 3 + axis];
          int fraction = value % 16 + (value >= 248 ? 1 : 0);
          int far = corner >> axis & 1;
          weight *= far == 1 ? fraction : 16 - fraction;
          point = 17 * point + value / 16 + far;
        }
        sum += weight * (words[point] >> (16 - i % 3 * 8) & 0xFF);
      }
      expected[i] = sum >> 12;
    }
    int[] actual = apply(in, b -> b.lookup(ColorCube.ofWords(ColorFamily.RGB, words)));
    assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
  }

  @Test
  void aCubeInterpolatesBeforeItClampsAndKeepsAlpha() {
    // Red runs from -1 to 2, green is blue, and blue is the shaped green.
    float[] rgb = new float[24];
    for (int point = 0; point < 8; point++) {
      rgb[3 * point] = point % 2 * 3 - 1;
      rgb[3 * point + 1] = point >> 2;
      rgb[3 * point + 2] = point >> 1 & 1;
    }
    ColorCube cube = ColorCube.of(2, rgb).withShaper(v -> v, v -> 2 * v, v -> v);
    Frame in = Frames.of(PixelFormat.RGBA, 2, 1, 100, 20, 30, 9, 200, 200, 255, 0);
    assertThat(apply(in, b -> b.lookup(cube))).containsExactly(45, 30, 40, 9, 255, 255, 255, 0);
  }

  @Test
  void theTwoDimensionalTableChangesLumaAlone() {
    int[] words =
        IntStream.range(0, 289).map(i -> (i % 17 * 10 + i / 17) << 8 | 0xFF00FF).toArray();
    assertThat(
            apply(
                Frames.of(PixelFormat.YUV24, 1, 1, 32, 7, 48),
                b -> b.lookup(ColorCube.ofLumaWords(words))))
        .containsExactly(32, 7, 48);
    assertThat(
            apply(
                Frames.of(PixelFormat.YUV24, 1, 1, 64, 7, 160),
                b -> b.lookup(ColorCube.ofLumaWords(words))))
        .containsExactly(104, 7, 160);
  }

  @Test
  void aPaletteGivesColourAndAlpha() {
    Frame indexes = Frames.of(PixelFormat.GREY, 2, 1, 1, 2);
    Pipeline pipeline =
        Pipeline.from(indexes.layout())
            .palette(ColorFamily.RGB, new int[] {0, 0x01020304})
            .to(PixelFormat.ARGB);
    assertThat(Frames.bytes(Frames.run(pipeline, indexes))).containsExactly(1, 2, 3, 4, 0, 0, 0, 0);
  }

  @Test
  void tablesOfTheWrongLengthAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ColorCube.of(2, new float[23]))
        .withMessage("a cube of size 2 has 24 entries, but got 23");
  }
}
