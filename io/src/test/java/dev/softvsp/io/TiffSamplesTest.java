package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TiffSamplesTest {
  private static final int BITS = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int SAMPLES = 277;
  private static final int PREDICTOR = 317;
  private static final int EXTRA = 338;
  private static final int FORMAT = 339;

  static IntStream depths() {
    return IntStream.rangeClosed(1, 32);
  }

  @ParameterizedTest
  @MethodSource("depths")
  void everyDepthIsScaledByItsLargestValue(int bits) throws IOException {
    long max = (1L << bits) - 1;
    long[] stored = {0, max / 5, max / 2 + 1, max - max / 7, max, 1};
    int[] levels =
        LongStream.of(stored).mapToInt(s -> (int) ((510 * s + max) / (2 * max))).toArray();
    byte[] row = packed(bits, stored);
    assertThat(read(6, row, BITS, bits, PHOTOMETRIC, 1)).containsExactly(levels);
    byte[] rgb = tiff(2, row, BITS, bits, PHOTOMETRIC, 2, SAMPLES, 3);
    assertThat(samples(pipe((Object) rgb).read(), PixelFormat.RGB)).containsExactly(levels);
    assertThat(read(6, row, BITS, bits, PHOTOMETRIC, 0))
        .containsExactly(IntStream.of(levels).map(level -> 255 - level).toArray());
  }

  @ParameterizedTest
  @CsvSource({"8", "12", "16", "24", "32"})
  void signedSamplesAreBlackFromZeroDown(int bits) throws IOException {
    long max = (1L << (bits - 1)) - 1;
    byte[] row = packed(bits, max + 1, 2 * max + 1, 0, max / 4 + 1, max);
    FrameReader reader = pipe((Object) tiff(5, row, BITS, bits, PHOTOMETRIC, 1, FORMAT, 2));
    assertThat(samples(reader.read())).containsExactly(0, 0, 0, 64, 255);
    assertThat(reader.notices()).anyMatch(notice -> notice.contains("clipped"));
  }

  /** Each row is a quarter, then 2. */
  @ParameterizedTest
  @CsvSource({
    "16, 34004000",
    "24, 3d0000400000",
    "32, 3e80000040000000",
    "64, 3fd00000000000004000000000000000"
  })
  void floatsRunFromZeroToOne(int bits, String hex) throws IOException {
    byte[] row = HexFormat.of().parseHex(hex);
    assertThat(read(2, row, BITS, bits, PHOTOMETRIC, 1, FORMAT, 3)).containsExactly(64, 255);
  }

  @Test
  void whiteIsZeroLeavesAlphaAlone() throws IOException {
    assertThat(read(1, bytes(55, 10), BITS, 8, PHOTOMETRIC, 0, SAMPLES, 2, EXTRA, 2))
        .containsExactly(200, 200, 200, 10);
  }

  @Test
  void littleEndianWordsAreSwapped() throws IOException {
    byte[] file =
        Pictures.rowTiff(
            ByteOrder.LITTLE_ENDIAN, 1, bytes(1, 2, 3, 0xC0), BITS, 32, PHOTOMETRIC, 1);
    assertThat(samples(pipe((Object) file).read())).containsExactly(191);
  }

  @Test
  void predictorsAreUndone() throws IOException {
    byte[] words = Pictures.deflated(bytes(0xC0, 0xC0, 0x7F, 0x80));
    assertThat(read(2, words, BITS, 16, COMPRESSION, 8, PHOTOMETRIC, 1, PREDICTOR, 2))
        .containsExactly(192, 64);
    // The halves 3400 and 3C00, as differences along 34 3C 00 00.
    byte[] halves = Pictures.deflated(bytes(0x34, 8, 0xC4, 0));
    assertThat(read(2, halves, BITS, 16, COMPRESSION, 8, PHOTOMETRIC, 1, PREDICTOR, 3, FORMAT, 3))
        .containsExactly(64, 255);
  }

  @Test
  void planesAreJoined() throws IOException {
    byte[] file =
        tiff(1, packed(16, 0x1010, 0x2020, 0x3030), BITS, 16, PHOTOMETRIC, 2, SAMPLES, 3, 284, 2);
    // Three strip offsets go after the samples, in place of the one.
    ByteBuffer planar = ByteBuffer.wrap(Arrays.copyOf(file, file.length + 6));
    planar.putInt(10 + 2 * 12 + 4, 3).putInt(10 + 2 * 12 + 8, file.length);
    for (int plane = 0; plane < 3; plane++) {
      planar.putShort(file.length + 2 * plane, (short) (file.length - 6 + 2 * plane));
    }
    assertThat(samples(pipe((Object) planar.array()).read())).containsExactly(16, 32, 48);
  }

  @Test
  void shortDataIsAnError() {
    assertThatIOException()
        .isThrownBy(() -> read(9, new byte[8], BITS, 12, PHOTOMETRIC, 1))
        .withMessageContaining("cut off");
    assertThatIOException()
        .isThrownBy(
            () -> read(9, Pictures.deflated(new byte[8]), BITS, 12, COMPRESSION, 8, PHOTOMETRIC, 1))
        .withMessageContaining("cut off");
  }

  private static byte[] packed(int bits, long... samples) {
    BigInteger all = BigInteger.ONE;
    for (long sample : samples) {
      all = all.shiftLeft(bits).add(BigInteger.valueOf(sample));
    }
    byte[] marked = all.shiftLeft(-bits * samples.length & 7).toByteArray();
    return Arrays.copyOfRange(marked, 1, marked.length);
  }

  private static byte[] tiff(int width, byte[] row, int... pairs) {
    return Pictures.rowTiff(ByteOrder.BIG_ENDIAN, width, row, pairs);
  }

  private static int[] read(int width, byte[] row, int... pairs) throws IOException {
    return samples(pipe((Object) tiff(width, row, pairs)).read());
  }
}
