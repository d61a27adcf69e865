package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.SampleGrid;
import dev.softvsp.ops.ScaleFilter;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
  @ParameterizedTest
  @EnumSource
  void aFlatFieldStaysFlatAtEveryRatio(ScaleFilter filter) {
    for (int alpha : new int[] {255, 128, 1, 0}) {
      Frame flat = Frames.flat(FrameLayout.of(PixelFormat.RGBA, 33, 32), 255, 1, 201, alpha);
      for (int size : new int[] {1, 2, 7, 31, 50, 528}) {
        int[] expected =
            Frames.bytes(Frames.flat(flat.layout().withSize(size, 5), 255, 1, 201, alpha));
        assertThat(apply(flat, b -> b.scale(size, 5, filter))).isEqualTo(expected);
      }
    }
  }

  @Test
  void pixelCentresAlignByDefaultAndCornersOnHardware() {
    Frame edge = Frames.of(PixelFormat.GREY, 2, 1, 0, 240);
    assertThat(apply(edge, b -> b.scale(4, 1, ScaleFilter.BILINEAR)))
        .containsExactly(0, 60, 180, 240);
    assertThat(apply(edge, b -> b.scale(4, 1, ScaleFilter.NEAREST)))
        .containsExactly(0, 0, 240, 240);
    Pipeline hardware =
        Pipeline.from(edge.layout(), Convention.HARDWARE)
            .scale(5, 1, ScaleFilter.BILINEAR)
            .to(PixelFormat.GREY);
    assertThat(Frames.bytes(Frames.run(hardware, edge))).containsExactly(0, 60, 120, 180, 240);
  }

  @ParameterizedTest
  @CsvSource({"1920, 1280", "1920, 1366", "880, 224", "640, 1921", "1000, 1008", "3, 700", "60, 3"})
  void multiTapIsLanczosAtAnyRatio(int from, int to) {
    Frame noise = Frames.noise(PixelFormat.GREY, from, 1);
    int[] in = Frames.bytes(noise);
    double width = Math.max(1, (double) from / to);
    int[] actual = apply(noise, b -> b.scale(to, 1));
    for (int x = 0; x < to; x++) {
      double centre = (x + 0.5) * from / to - 0.5;
      double sum = 0;
      double total = 0;
      for (int i = (int) Math.ceil(centre - 3 * width); i <= centre + 3 * width; i++) {
        double angle = Math.PI * (i - centre) / width;
        double weight =
            angle == 0 ? 1 : 3 * Math.sin(angle) * Math.sin(angle / 3) / (angle * angle);
        sum += weight * in[Math.clamp(i, 0, from - 1)];
        total += weight;
      }
      assertThat(Math.abs(actual[x] - Math.clamp(sum / total, 0, 255))).isLessThan(0.501);
    }
  }

  @ParameterizedTest
  @CsvSource({"GREY, 1", "RGB, 3", "RGBX, 4"})
  void bilinearInterpolatesPixelsOfAnySize(PixelFormat format, int bytes) {
    Frame noise = Frames.noise(format, 74, 1);
    int[] in = Frames.bytes(noise);
    for (int to : new int[] {37, 148, 50, 111}) {
      int[] actual = apply(noise, b -> b.scale(to, 1, ScaleFilter.BILINEAR));
      for (int i = 0; i < actual.length; i += i % bytes == 2 ? bytes - 2 : 1) {
        double position = Math.clamp((i / bytes + 0.5) * 74 / to - 0.5, 0, 73);
        int left = Math.min((int) position, 72);
        double share = Math.round((position - left) * 256) / 256.0;
        double real =
            in[left * bytes + i % bytes] * (1 - share) + in[(left + 1) * bytes + i % bytes] * share;
        assertThat(actual[i]).as("byte %d of %d pixels", i, to).isEqualTo(Math.round(real));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "65536, 65535, 0, 1.0001",
    "2, 65536, 0, 0.00001",
    "65536, 3, 0, 21845",
    "9, 65536, -65536, 2"
  })
  void extremeGridsKeepAFlatFieldFlat(int from, int to, double origin, double step) {
    Frame flat = Frames.grey(from, 1, (_, _) -> 77);
    SampleGrid columns = new SampleGrid(to, origin, step);
    assertThat(apply(flat, b -> b.scale(columns, new SampleGrid(1, 0, 1), ScaleFilter.MULTI_TAP)))
        .hasSize(to)
        .containsOnly(77);
  }

  @Test
  void halvingTakesTheMeanOfRowsAndThenOfColumns() {
    Frame squares = Frames.of(PixelFormat.GREY, 4, 2, 0, 10, 255, 255, 1, 30, 254, 0);
    assertThat(apply(squares, b -> b.scale(2, 1, ScaleFilter.BILINEAR))).containsExactly(11, 192);
  }

  @Test
  void multiTapRemovesDetailThatTheOutputCannotHold() {
    Frame stripes = Frames.grey(320, 4, (x, _) -> x % 2 * 254);
    for (int width : new int[] {20, 64, 107}) {
      int[] out = apply(stripes, b -> b.scale(width, 1));
      assertThat(Arrays.stream(out, 3, width - 3)).allMatch(value -> Math.abs(value - 127) <= 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"1920, 224", "1367, 224", "900, 225", "4056, 100"})
  void aThumbnailKeepsSlowWavesInPlaceAndRemovesFastOnes(int from, int to) {
    double step = (double) from / to;
    for (double cycles = 0.02; cycles < step / 2; cycles += 0.037) {
      // Cycles are counted in an output pixel, so those beyond a half can only alias.
      double frequency = 2 * Math.PI * cycles / step;
      IntUnaryOperator wave = x -> (int) Math.round(128 + 100 * Math.sin(frequency * x));
      int[] across = apply(Frames.grey(from, 1, (x, _) -> wave.applyAsInt(x)), b -> b.scale(to, 1));
      int[] down = apply(Frames.grey(1, from, (_, y) -> wave.applyAsInt(y)), b -> b.scale(1, to));
      for (int i = 4; i < to - 4 && (cycles < 0.2 || cycles > 0.7); i++) {
        double expected =
            128 + (cycles < 0.2 ? 100 * Math.sin(frequency * ((i + 0.5) * step - 0.5)) : 0);
        double worst = Math.max(Math.abs(across[i] - expected), Math.abs(down[i] - expected));
        assertThat(worst).as("%.2f cycles", cycles).isLessThan(cycles < 0.2 ? 4 : 10);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GREY", "NV12", "RGB"})
  void aThumbnailKeepsTheMean(PixelFormat format) {
    Frame noise = Frames.noise(format, 1024, 512);
    double before = Arrays.stream(Frames.bytes(noise)).average().orElseThrow();
    double after = Arrays.stream(apply(noise, b -> b.scale(100, 50))).average().orElseThrow();
    assertThat(Math.abs(after - before)).isLessThan(0.1);
  }

  @Test
  void hiddenColourStaysOutOfAThumbnail() {
    for (int edge = 100; edge < 120; edge++) {
      int[] pixels = new int[4 * 256];
      for (int y = 0; y < 256; y++) {
        pixels[4 * y + (y < edge ? 0 : 1)] = 255;
        pixels[4 * y + 3] = y < edge ? 255 : 0;
      }
      int[] out = apply(Frames.of(PixelFormat.RGBA, 1, 256, pixels), b -> b.scale(1, 28));
      assertThat(IntStream.range(0, 28).filter(y -> out[4 * y + 3] > 0).map(y -> out[4 * y + 1]))
          .containsOnly(0);
    }
  }

  @Test
  void multiTapBeatsCatmullRom() {
    DoubleUnaryOperator wave = x -> 128 + 100 * Math.sin(x * 1.5);
    Frame small = Frames.grey(200, 1, (x, _) -> (int) Math.round(wave.applyAsDouble(x)));
    int[] samples = Frames.bytes(small);
    int[] truth = new int[560];
    int[] catmullRom = new int[560];
    for (int i = 0; i < truth.length; i++) {
      double position = (i + 20.5) / 3 - 0.5;
      int n = (int) position;
      double t = position - n;
      truth[i] = (int) Math.round(wave.applyAsDouble(position));
      catmullRom[i] =
          (int)
              Math.round(
                  (samples[n - 1] * (-t * t * t + 2 * t * t - t)
                          + samples[n] * (3 * t * t * t - 5 * t * t + 2)
                          + samples[n + 1] * (-3 * t * t * t + 4 * t * t + t)
                          + samples[n + 2] * (t * t * t - t * t))
                      / 2);
    }
    int[] ours = Arrays.copyOfRange(apply(small, b -> b.scale(600, 1)), 20, 580);
    assertThat(Frames.psnr(ours, truth)).isGreaterThan(Frames.psnr(catmullRom, truth));
  }

  @ParameterizedTest
  @EnumSource
  void transparentPixelsDoNotBleed(ScaleFilter filter) {
    Frame redBesideHiddenGreen =
        Frames.flat(FrameLayout.of(PixelFormat.RGBA, 8, 8), 200, 0, 0, 255, 0, 255, 0, 0);
    for (int size : new int[] {3, 29}) {
      int[] out = apply(redBesideHiddenGreen, b -> b.scale(size, size, filter));
      for (int i = 0; i < out.length; i += 4) {
        if (out[i + 3] > 0) {
          assertThat(Arrays.copyOfRange(out, i, i + 3)).containsExactly(200, 0, 0);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void chromaStaysInRegisterWithLuma(ChromaSiting siting) {
    // The same ramp in luma and in Cb must still agree after both are scaled.
    FrameLayout layout = FrameLayout.of(PixelFormat.I422, 32, 1).withSiting(siting);
    int[] samples = new int[64];
    Arrays.setAll(
        samples, i -> i < 32 ? 8 * i : i % 16 * 16 + (siting == ChromaSiting.CENTER ? 4 : 0));
    Frame ramp = Frames.of(layout, samples);
    Pipeline pipeline =
        Pipeline.from(layout)
            .crop(1, 0, 30, 1)
            .flipHorizontal()
            .scale(20, 1, ScaleFilter.BILINEAR)
            .to(PixelFormat.I444);
    int[] out = Frames.bytes(Frames.run(pipeline, ramp));
    assertThat(Frames.worstError(Arrays.copyOfRange(out, 22, 38), Arrays.copyOfRange(out, 2, 18)))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void fieldsAreScaledApart() {
    FrameLayout layout = FrameLayout.of(PixelFormat.GREY, 1, 16).withScan(Scan.TOP_FIELD_FIRST);
    assertThat(apply(Frames.flat(layout, 10, 200), b -> b.scale(1, 6)))
        .containsExactly(10, 200, 10, 200, 10, 200);
  }

  @Test
  void huesOnEitherSideOfRedStayRed() {
    Frame reds = Frames.of(PixelFormat.HSV, 2, 1, 252, 255, 255, 4, 255, 255);
    int[] out = apply(reds, b -> b.scale(5, 1));
    assertThat(IntStream.range(0, 5).map(x -> (byte) out[3 * x]))
        .allMatch(hue -> Math.abs(hue) <= 6);
  }

  @Test
  void threeBytePixelsScaleAsTheirPlanesDo() {
    Frame packed = Frames.noise(PixelFormat.BGR, 303, 41);
    Frame planar = Frames.convert(packed, PixelFormat.RGB_PLANAR);
    for (ScaleFilter filter : List.of(ScaleFilter.NEAREST, ScaleFilter.BILINEAR)) {
      for (int width : new int[] {1, 37, 100, 150, 299, 300, 411}) {
        for (PixelFormat format : List.of(PixelFormat.RGBA, PixelFormat.BGR, PixelFormat.NV12)) {
          Function<Frame, int[]> scaled =
              in ->
                  Frames.bytes(
                      Frames.run(
                          Pipeline.from(in.layout())
                              .crop(3, 1, 300, 40)
                              .scale(width, 17, filter)
                              .to(format),
                          in));
          assertThat(scaled.apply(packed))
              .as("%s to %d, %s", filter, width, format)
              .isEqualTo(scaled.apply(planar));
        }
      }
    }
  }
}
