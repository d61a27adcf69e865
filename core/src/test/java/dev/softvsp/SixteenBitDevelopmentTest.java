package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.LensShading;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Developing to 16 bits, with shading and curves, and metering. */
class SixteenBitDevelopmentTest {
  private static final Development LINEAR = Development.NEUTRAL.withLinear(true);

  private static Frame sensor(Mosaic mosaic, int width, int height, IntBinaryOperator sample) {
    int[] bytes =
        IntStream.range(0, 2 * width * height)
            .map(i -> sample.applyAsInt(i / 2 % width, i / 2 / width) >> (8 * (i % 2)))
            .toArray();
    return Frames.of(
        FrameLayout.of(PixelFormat.raw(mosaic, RawCoding.BITS_16), width, height), bytes);
  }

  private static int[] words(Frame frame) {
    int[] bytes = Frames.bytes(frame);
    return IntStream.range(0, bytes.length / 2)
        .map(i -> bytes[2 * i] + 256 * bytes[2 * i + 1])
        .toArray();
  }

  private static int[] developTo16Bits(Frame in, Development settings) {
    return words(Frames.run(Pipeline.fromRaw(in.layout()).developTo16Bits(settings), in));
  }

  @Test
  void everyLevelOfAMonoSensorSurvives() {
    Frame ramp = sensor(Mosaic.MONO, 256, 256, (x, y) -> 256 * y + x);
    assertThat(developTo16Bits(ramp, LINEAR)).isEqualTo(IntStream.range(0, 65536).toArray());
  }

  @ParameterizedTest
  @EnumSource(names = "MONO", mode = EnumSource.Mode.EXCLUDE)
  void aFlatColourKeepsItsLowestBitAtAnyContrast(Mosaic mosaic) {
    int[] color = {65533, 3, 40001};
    Frame in =
        sensor(
            mosaic, 7, 5, (x, y) -> color["RGB".indexOf(mosaic.name().charAt(y % 2 * 2 + x % 2))]);
    assertThat(developTo16Bits(in, LINEAR))
        .isEqualTo(IntStream.range(0, 105).map(i -> color[i % 3]).toArray());
  }

  @ParameterizedTest
  @EnumSource
  void sixteenBitsRoundToEight(Mosaic mosaic) {
    Frame in = Frames.noise(PixelFormat.raw(mosaic, RawCoding.PACKED_12), 132, 41);
    Development settings =
        Development.NEUTRAL
            .withBlackLevel(4096)
            .withGains(1.8, 1.4)
            .withMatrix(1.6, -0.4, -0.2, -0.3, 1.5, -0.2, 0, -0.5, 1.5)
            .withToneCurve(0, 0, 0.25, 0.6, 1, 1);
    RawBuilder samples = Pipeline.fromRaw(in.layout()).crop(3, 1, 101, 37);
    PixelFormat eightBit = mosaic == Mosaic.MONO ? PixelFormat.GREY : PixelFormat.RGB;
    int[] rounded =
        IntStream.of(words(Frames.run(samples.developTo16Bits(settings), in)))
            .map(word -> (word + 128) / 257)
            .toArray();
    assertThat(
            Frames.worstError(
                rounded, Frames.bytes(Frames.run(samples.develop(settings).to(eightBit), in))))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void theToneCurveJoinsItsPoints() {
    Frame in = sensor(Mosaic.MONO, 4, 1, (x, _) -> 13107 * (x + 1));
    assertThat(developTo16Bits(in, Development.NEUTRAL.withToneCurve(0.4, 0.2, 0.8, 1)))
        .containsExactly(13107, 13107, 39321, 65535);
  }

  @Test
  void shadingRunsBetweenCellCentresAndStaysWithTheFrameInACrop() {
    double[] gains = {1, 2, 3, 4};
    Development shaded = LINEAR.withShading(LensShading.of(2, 2, gains, gains, gains));
    Frame in = sensor(Mosaic.MONO, 4, 4, (_, _) -> 400);
    assertThat(developTo16Bits(in, shaded))
        .containsExactly(
            400, 500, 700, 800, 600, 700, 900, 1000, 1000, 1100, 1300, 1400, 1200, 1300, 1500,
            1600);
    Pipeline cropped = Pipeline.fromRaw(in.layout()).crop(1, 1, 3, 1).developTo16Bits(shaded);
    assertThat(words(Frames.run(cropped, in))).containsExactly(700, 900, 1000);
  }

  @Test
  void greyWorldSeesTheShadedFrame() {
    Frame in = sensor(Mosaic.RGGB, 8, 8, (_, _) -> 4000);
    LensShading cast =
        LensShading.of(1, 1, new double[] {2}, new double[] {1}, new double[] {1.25});
    Development grey = Pipeline.fromRaw(in.layout()).greyWorld(in, LINEAR.withShading(cast));
    assertThat(new double[] {grey.redGain(), grey.blueGain()}).containsExactly(0.5, 0.8);
  }

  private static double exposure(IntBinaryOperator sample) {
    Frame in = sensor(Mosaic.RGGB, 100, 40, sample);
    return Pipeline.fromRaw(in.layout()).autoExposure(in, LINEAR).exposure();
  }

  @Test
  void autoExposureBrightensToMidGreyAsFarAsHighlightsAllow() {
    assertThat(exposure((_, _) -> 655)).isCloseTo(16, within(0.1));
    assertThat(exposure((x, _) -> x < 4 ? 16384 : 100)).isCloseTo(4, within(0.1));
    assertThat(exposure((x, _) -> x < 2 ? 65535 : 0))
        .as("a lamp that is already clipped")
        .isCloseTo(8, within(0.1));
    assertThat(exposure((_, _) -> 30000)).isOne();
    assertThat(exposure((_, _) -> 0)).isOne();
  }

  @Test
  void otherPipelinesUseTheHighByteOfRgb48() {
    Frame deep = Frames.of(PixelFormat.RGB48, 1, 1, 9, 1, 9, 2, 9, 3);
    assertThat(Frames.bytes(Frames.convert(deep, PixelFormat.BGR))).containsExactly(3, 2, 1);
    assertThat(Frames.bytes(Frames.convert(deep, PixelFormat.RGB48)))
        .containsExactly(1, 1, 2, 2, 3, 3);
  }
}
