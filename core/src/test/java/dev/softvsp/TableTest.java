package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.CubeInterpolation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"RGB, 2", "BGR, 5", "RGB, 33"})
  void aTetrahedralCubeWalksTheAxesFromTheLargestFraction(PixelFormat format, int size) {
    float[] rgb = noisyCube(size);
    ColorCube cube = ColorCube.of(size, rgb).withInterpolation(CubeInterpolation.TETRAHEDRAL);
    Frame in = Frames.noise(PixelFormat.RGB, 5000, 1);
    int[] colors = Frames.bytes(in);
    Frame ordered = Frames.convert(in, format);
    int[] actual =
        Frames.bytes(
            Frames.run(Pipeline.from(ordered.layout()).lookup(cube).to(PixelFormat.RGB), ordered));
    for (int i = 0; i < colors.length; i++) {
      double[] place =
          Arrays.stream(colors, i - i % 3, i - i % 3 + 3)
              .mapToDouble(v -> v * (size - 1) / 255.0)
              .toArray();
      int[] cell = Arrays.stream(place).mapToInt(at -> Math.min((int) at, size - 2)).toArray();
      int point = cell[0] + size * (cell[1] + size * cell[2]);
      double real = rgb[3 * point + i % 3];
      for (int axis :
          Stream.of(0, 1, 2).sorted(Comparator.comparing(a -> cell[a] - place[a])).toList()) {
        int next = point + Math.powExact(size, axis);
        real += (rgb[3 * next + i % 3] - rgb[3 * point + i % 3]) * (place[axis] - cell[axis]);
        point = next;
      }
      // Each of three fractions is rounded to 1/2047, on a slope of up to 1.4 times the range.
      assertThat(Math.abs(actual[i] - Math.clamp(255 * real, 0, 255))).isLessThan(0.77);
    }
  }

  @Test
  void aTetrahedralCubeKeepsGreysGreyWhereTrilinearDoesNot() {
    float[] rgb = noisyCube(3);
    for (int grey = 0; grey < 3; grey++) {
      Arrays.fill(rgb, 3 * 13 * grey, 3 * 13 * grey + 3, grey / 2f);
    }
    ColorCube cube = ColorCube.of(3, rgb);
    Frame greys =
        Frames.of(PixelFormat.RGB, 256, 1, IntStream.range(0, 768).map(i -> i / 3).toArray());
    ColorCube tetrahedral =
        cube.withInterpolation(CubeInterpolation.TETRAHEDRAL).withShaper(v -> v, v -> v, v -> v);
    assertThat(apply(greys, b -> b.lookup(tetrahedral))).isEqualTo(Frames.bytes(greys));
    assertThat(apply(greys, b -> b.lookup(cube))).isNotEqualTo(Frames.bytes(greys));
  }

  private static float[] noisyCube(int size) {
    Random random = new Random(size);
    float[] rgb = new float[3 * size * size * size];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = random.nextFloat(-0.2f, 1.2f);
    }
    return rgb;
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
