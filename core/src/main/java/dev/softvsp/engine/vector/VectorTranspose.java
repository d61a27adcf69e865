package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Transposes blocks of 4x4 ints, with 128-bit shuffles, which every processor has. Smaller pixels
 * take a pass before that, which packs a column's neighbours into ints.
 */
final class VectorTranspose implements Kernel {
  private static final VectorSpecies<Byte> BLOCK_ROW = ByteVector.SPECIES_128;
  private static final int ROW_BYTES = 16;
  private static final int SIDE = 4;

  /** For each row of a block, indexes that exchange its int {@code i} with int {@code i ^ row}. */
  private static final byte[] SKEWS = gathering(at -> at);

  /** For each byte, its int's place in a vector. */
  private static final byte[] PLACES = Lanes.table(1, i -> i / Integer.BYTES);

  /**
   * Where the four rows of each block lie.
   *
   * @param second how far the second row is from the first, and the fourth from the third
   * @param third how far the third is from the first
   * @param next how far the next block is
   */
  private record Spacing(int second, int third, int next) {}

  private final Transpose plain;
  private final Spacing inStrip;
  private final Spacing toPacked;
  private final Spacing fromPacked = new Spacing(ROW_BYTES, 2 * ROW_BYTES, SIDE * ROW_BYTES);
  private final Spacing toRuns;

  /**
   * For small pixels, the first pass's last shuffle: it undoes the skews and packs columns into
   * ints.
   */
  private final byte[] packing;

  VectorTranspose(Transpose plain) {
    this.plain = plain;
    int row = plain.stripColumns() * plain.pixelBytes();
    boolean pairs = plain.pixelBytes() == Short.BYTES;
    inStrip = pairs ? new Spacing(row, ROW_BYTES, 2 * row) : new Spacing(row, 2 * row, SIDE * row);
    int series = SIDE * plain.paddedLength();
    toPacked = new Spacing(series, 2 * series, ROW_BYTES);
    toRuns = new Spacing(plain.runBytes(), (pairs ? 8 : 2) * plain.runBytes(), ROW_BYTES);
    // The block's rows are four of the strip's, or two rows' first halves and then their second.
    packing =
        plain.pixelBytes() == 1
            ? gathering(at -> at % 4 * 4 + at / 4)
            : gathering(at -> (at & 0b1001) | ((at & 0b10) << 1) | ((at & 0b100) >> 1));
  }

  /** For each row, indexes that undo its skew and then take each byte from a source. */
  private static byte[] gathering(IntUnaryOperator source) {
    byte[] table = new byte[SIDE * ROW_BYTES];
    for (int i = 0; i < table.length; i++) {
      int row = i / ROW_BYTES;
      table[i] = (byte) (source.applyAsInt(i % ROW_BYTES) ^ (Integer.BYTES * row));
    }
    return table;
  }

  @Override
  public void run(KernelRows rows, int y) {

    byte[] memory = rows.memory();
    int pixelBytes = plain.pixelBytes();
    int length = plain.paddedLength();
    int series = SIDE * length;
    byte[] packed = rows.staging().bytes(SIDE * series);
    int columns = pixelBytes == Integer.BYTES ? SIDE : SIDE * SIDE;
    for (int column = 0; column < plain.stripColumns(); column += columns) {
      int in = rows.in()[0] + column * pixelBytes;
      int out = rows.out()[0] + column * plain.runBytes();
      if (pixelBytes == Integer.BYTES) {
        transpose(memory, in, inStrip, SKEWS, memory, out, toRuns, length);
      } else {
        transpose(memory, in, inStrip, packing, packed, 0, toPacked, series);
        for (int i = 0; i < SIDE; i++) {
          int first = out + i * SIDE / pixelBytes * plain.runBytes();
          transpose(packed, i * series, fromPacked, SKEWS, memory, first, toRuns, length);
        }
      }
    }
  }

  /** Transposes blocks until each of the four outputs has {@code length} bytes. */
  private static void transpose(
      byte[] from,
      int first,
      Spacing source,
      byte[] unskews,
      byte[] to,
      int out,
      Spacing target,
      int length) {
    var isOdd = ByteVector.fromArray(BLOCK_ROW, PLACES, 0).and((byte) 1).eq((byte) 1);
    var isLow = ByteVector.fromArray(BLOCK_ROW, PLACES, 0).lt((byte) 2);
    var skew1 = ByteVector.fromArray(BLOCK_ROW, SKEWS, ROW_BYTES);
    var skew2 = ByteVector.fromArray(BLOCK_ROW, SKEWS, 2 * ROW_BYTES);
    var skew3 = ByteVector.fromArray(BLOCK_ROW, SKEWS, 3 * ROW_BYTES);
    var unskew0 = ByteVector.fromArray(BLOCK_ROW, unskews, 0);
    var unskew1 = ByteVector.fromArray(BLOCK_ROW, unskews, ROW_BYTES);
    var unskew2 = ByteVector.fromArray(BLOCK_ROW, unskews, 2 * ROW_BYTES);
    var unskew3 = ByteVector.fromArray(BLOCK_ROW, unskews, 3 * ROW_BYTES);

    for (int x = 0, in = first; x < length; x += ROW_BYTES, in += source.next) {
      // Once skewed, the four ints of any column lie in four different places.
      var r0 = ByteVector.fromArray(BLOCK_ROW, from, in);
      var r1 = skew1.selectFrom(ByteVector.fromArray(BLOCK_ROW, from, in + source.second));
      var r2 = skew2.selectFrom(ByteVector.fromArray(BLOCK_ROW, from, in + source.third));
      var r3 =
          skew3.selectFrom(
              ByteVector.fromArray(BLOCK_ROW, from, in + source.third + source.second));

      // The even and the odd columns of each two rows.
      var upperEven = r0.blend(r1, isOdd);
      var upperOdd = r1.blend(r0, isOdd);
      var lowerEven = r2.blend(r3, isOdd);
      var lowerOdd = r3.blend(r2, isOdd);

      // Whole columns.
      unskew0.selectFrom(lowerEven.blend(upperEven, isLow)).intoArray(to, out + x);
      unskew1.selectFrom(lowerOdd.blend(upperOdd, isLow)).intoArray(to, out + target.second + x);
      unskew2.selectFrom(upperEven.blend(lowerEven, isLow)).intoArray(to, out + target.third + x);
      unskew3
          .selectFrom(upperOdd.blend(lowerOdd, isLow))
          .intoArray(to, out + target.third + target.second + x);
    }
  }
}
