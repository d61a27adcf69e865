package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.ops.Development;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RawBuilderTest {
  private static Frame words(Mosaic mosaic, int width, int... samples) {
    int[] bytes =
        IntStream.of(samples).flatMap(sample -> IntStream.of(sample & 0xFF, sample >> 8)).toArray();
    return Frames.of(
        PixelFormat.raw(mosaic, RawCoding.BITS_16), width, samples.length / width, bytes);
  }

  private static Frame recode(Frame in, RawCoding coding, int offset) {
    return Frames.run(Pipeline.fromRaw(in.layout()).pispOffset(offset).to(coding), in);
  }

  private static int[] samples(Frame in, int offset) {
    int[] bytes = Frames.bytes(recode(in, RawCoding.BITS_16, offset));
    return IntStream.range(0, bytes.length / 2)
        .map(i -> bytes[2 * i] | bytes[2 * i + 1] << 8)
        .toArray();
  }

  private static Frame block(PixelFormat format, int width, int even, int odd) {
    return Frame.wrap(
        format,
        width,
        1,
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putInt(even).putInt(odd).array());
  }

  private static int word(int quantiser, int a, int b, int c, int d) {
    return quantiser | a << 2 | b << 11 | c << 18 | d << 25;
  }

  @Test
  void eachQuantiserDecodesAsPublished() {
    // Levels 300, 330, 320, 257 of quantiser 0, and 5, 10, 20, 0 of quantiser 1.
    assertThat(
            samples(
                block(PixelFormat.RGGB_COMP1, 8, word(0, 320, 54, 34, 1), word(1, 10, 74, 5, 0)),
                7))
        .containsExactly(4807, 327, 5447, 647, 5127, 1287, 4119, 7);
    // Levels 385, 500, 390, 327 of quantiser 2, and the escape's 17, 95, 175, 0.
    int escape = 3 | (2816 + 16 * 95 + 1) << 2 | (2816 * 10 + 15) << 17;
    assertThat(samples(block(PixelFormat.RGGB_COMP1, 7, word(2, 500, 6, 1, 1), escape), 0))
        .containsExactly(49280, 4352, 64000, 24576, 49920, 65535, 41856);
  }

  @Test
  void compandedBytesFollowTheirChords() {
    Frame bytes =
        Frames.of(PixelFormat.MONO_COMP2, 8, 1, 0x0F, 0x10, 0x20, 0x38, 0x60, 0xBF, 0xC0, 0xFF);
    assertThat(samples(bytes, 1000))
        .containsExactly(1240, 1256, 2024, 4072, 9192, 33512, 33768, 65535);
    assertThat(
            samples(
                block(PixelFormat.MONO_COMP3, 2, word(1, 0, 64, 100, 0), word(2, 400, 16, 0, 0)),
                0))
        .containsExactly(1600, 26624);
  }

  @Test
  void packedAndUnpackedSamplesShiftToTheTop() {
    Frame ten = Frames.of(PixelFormat.BGGR_10P, 3, 1, 1, 2, 255, 255, 0b11_11_10_01);
    assertThat(samples(ten, 0)).containsExactly(0x0140, 0x0280, 0xFFC0);
    assertThat(Frames.bytes(recode(ten, RawCoding.BITS_10, 0)))
        .containsExactly(5, 0, 10, 0, 255, 3);
    assertThat(samples(Frames.of(PixelFormat.BGGR_12P, 2, 1, 0xAB, 0x12, 0x3C), 0))
        .containsExactly(0xABC0, 0x1230);
    assertThat(
            Frames.bytes(recode(words(Mosaic.MONO, 3, 0x17F, 0x180, 0xFFFF), RawCoding.BITS_8, 0)))
        .containsExactly(1, 2, 255);
  }

  @Test
  void fourteenBitGroupsAreAsV4l2DrawsThem() {
    // The low bits are 000001, 101110, 010111 and 111000.
    int[] bytes = {0x12, 0x34, 0xAB, 0xFF, 0b10_000001, 0b0111_1011, 0b111000_01};
    int[] words = {0x1204, 0x34B8, 0xAB5C, 0xFFE0};
    assertThat(samples(Frames.of(PixelFormat.RGGB_14P, 4, 1, bytes), 0)).containsExactly(words);
    assertThat(Frames.bytes(recode(words(Mosaic.RGGB, 4, words), RawCoding.PACKED_14, 0)))
        .containsExactly(bytes);
  }

  @ParameterizedTest
  @EnumSource
  void anyBytesDecodeAndWhatTheyHoldCodesAgain(RawCoding coding) {
    int[] decoded = samples(Frames.noise(PixelFormat.raw(Mosaic.GRBG, coding), 203, 30), 0);
    int[] again = samples(recode(words(Mosaic.GRBG, 203, decoded), coding, 0), 0);
    // A block that decoded from a coarse quantiser may come back through a finer one.
    boolean blocks = coding == RawCoding.COMP1 || coding == RawCoding.COMP3;
    assertThat(Frames.worstError(again, decoded)).isLessThanOrEqualTo(blocks ? 512 : 0);
  }

  @Test
  void theEncoderIsWithinHalfAStepOfTheFinestQuantiserThatFits() {
    Random random = new Random(1);
    int[] original = new int[80_000];
    for (int block = 0; block < original.length; block += 8) {
      int level = random.nextInt(1 << (10 + random.nextInt(7)));
      int spread = 1 << (4 + random.nextInt(12));
      for (int i = block; i < block + 8; i++) {
        original[i] = Math.clamp(level + random.nextInt(spread), 2048, 65535);
      }
    }
    Frame coded = recode(words(Mosaic.RGGB, 800, original), RawCoding.COMP1, 2048);
    int[] bytes = Frames.bytes(coded);
    int[] decoded = samples(coded, 2048);
    Set<Integer> used = new HashSet<>();
    for (int i = 0; i < original.length; i++) {
      int quantiser = bytes[i / 8 * 8 + i % 2 * 4] & 3;
      int value = original[i] - 2048;
      int step =
          new int[] {value <= 5120 ? 16 : 32, 64, 128, value <= 24064 ? 256 : 512}[quantiser];
      assertThat(Math.abs(decoded[i] - original[i])).isLessThanOrEqualTo(step / 2);
      used.add(quantiser);
    }
    assertThat(used).hasSize(4);
    int[] steps = {1008, 1024, 4032, 4096, 8064, 8192};
    assertThat(
            IntStream.of(steps)
                .map(
                    step ->
                        Frames.bytes(
                                recode(
                                    words(Mosaic.MONO, 8, 0, 0, 0, 0, step, 0, step, 0),
                                    RawCoding.COMP1,
                                    0))[0]
                            & 3))
        .containsExactly(0, 1, 1, 2, 2, 3);
  }

  @Test
  void compandingTakesTheNearestByte() {
    int[] levels =
        samples(Frames.of(PixelFormat.MONO_COMP2, 256, 1, IntStream.range(0, 256).toArray()), 0);
    int[] original = new Random(1).ints(4000, 0, 65536).map(v -> v >> (v % 9)).toArray();
    int[] decoded = samples(recode(words(Mosaic.MONO, 4000, original), RawCoding.COMP2, 0), 0);
    for (int i = 0; i < original.length; i++) {
      int value = original[i];
      assertThat(Math.abs(decoded[i] - value))
          .isEqualTo(
              IntStream.of(levels).map(level -> Math.abs(level - value)).min().orElseThrow());
    }
  }

  private static Frame flat(Mosaic mosaic, int red, int green, int blue) {
    return words(
        mosaic,
        7,
        IntStream.range(0, 35)
            .map(
                i ->
                    switch (mosaic.name().charAt(i / 7 % 2 * 2 + i % 7 % 2)) {
                      case 'R' -> red;
                      case 'B' -> blue;
                      default -> green;
                    })
            .toArray());
  }

  @ParameterizedTest
  @EnumSource(names = {"RGGB", "GRBG", "GBRG", "BGGR"})
  void developingAppliesBlackGainsMatrixAndCurve(Mosaic mosaic) {
    // Above black, these are 0.25, 0.18 and 0.01 of white.
    Frame frame = flat(mosaic, 4096 + 15360, 4096 + 11059, 4096 + 614);
    Development settings =
        Development.NEUTRAL
            .withBlackLevel(4096)
            .withGains(2, 4)
            .withMatrix(1, 0, 0, 0, 1, 0, 0, 1, -2);
    for (int corner = 0; corner < 2; corner++) {
      Pipeline pipeline =
          Pipeline.fromRaw(frame.layout())
              .crop(corner, corner, 5, 4)
              .develop(settings)
              .to(PixelFormat.RGB);
      assertThat(Frames.bytes(Frames.run(pipeline, frame)))
          .isEqualTo(Frames.bytes(Frames.flat(pipeline.output(), 188, 118, 89)));
    }
    Development balanced = Pipeline.fromRaw(frame.layout()).greyWorld(frame, settings);
    assertThat(balanced.redGain()).isCloseTo(0.72, within(0.001));
  }

  @Test
  void monoIsNeverDemosaicked() {
    Frame frame = Frames.of(PixelFormat.MONO_10, 2, 1, 64, 0, 255, 3);
    Pipeline pipeline =
        Pipeline.fromRaw(frame.layout())
            .develop(Development.NEUTRAL.withBlackLevel(4096))
            .to(PixelFormat.GREY);
    assertThat(Frames.bytes(Frames.run(pipeline, frame))).containsExactly(0, 255);
  }

  @Test
  void aSharpGreyEdgeGetsNoColourFringe() {
    Frame edge =
        words(
            Mosaic.BGGR,
            16,
            IntStream.range(0, 128).map(i -> i % 16 < 7 ? 50 * 257 : 200 * 257).toArray());
    Pipeline pipeline =
        Pipeline.fromRaw(edge.layout())
            .develop(Development.NEUTRAL.withLinear(true))
            .to(PixelFormat.RGB);
    assertThat(Frames.bytes(Frames.run(pipeline, edge)))
        .isEqualTo(IntStream.range(0, 384).map(i -> i / 3 % 16 < 7 ? 50 : 200).toArray());
  }

  @Test
  void samplesAndPicturesAreNotConfused() {
    FrameLayout raw = FrameLayout.of(PixelFormat.BGGR_COMP1, 8, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pipeline.from(raw))
        .withMessageContaining("fromRaw");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pipeline.from(raw.withFormat(PixelFormat.RGB)).to(raw))
        .withMessageContaining("cannot become");
  }
}
