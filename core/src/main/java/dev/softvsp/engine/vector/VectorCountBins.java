package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.measure.CountBins;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Builds a histogram by bit slicing, since SIMD cannot increment one bin from two lanes. Eight
 * vectors of samples are transposed into eight bit planes. Those give a mask for each value of a
 * sample's top three bits, and of its next three. A bin's count is the population count of the AND
 * of two masks.
 */
record VectorCountBins(int width) implements Kernel {
  private static final int LOW_NIBBLES = 0x0F0F0F0F;

  private static final int EVEN_BIT_PAIRS = 0x33333333;

  private static final int EVEN_BITS = 0x55555555;

  private static final int CHUNK = Byte.SIZE * STEP;

  // The work area holds the padded last chunk, a chunk's bit planes, then the sums: four counts a
  // long.
  private static final int BITS = CHUNK;
  private static final int SUMS = 2 * CHUNK;
  private static final int SUM_VECTORS = CountBins.COUNTS / 4;

  /** For each value of three bits, three XOR masks that turn the bits that match it into ones. */
  private static final long[] FLIPS =
      IntStream.range(0, 3 * Byte.SIZE).mapToLong(i -> (((i / 3) >> (i % 3)) & 1) - 1L).toArray();

  private static final VarHandle FOURS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int counts = rows.out()[0];
    int room = rows.out()[2];
    // The last chunk is filled up with the first sample, which is then taken off the counts.
    int whole = (width - 1) / CHUNK * CHUNK;
    int padding = whole + CHUNK - width;
    Arrays.fill(memory, room, room + CHUNK, memory[in]);
    System.arraycopy(memory, in + whole, memory, room, width - whole);
    Arrays.fill(memory, room + SUMS, room + SUMS + SUM_VECTORS * STEP, (byte) 0);

    findExtremes(memory, in, room, rows.out()[1]);
    for (int x = 0; x <= whole; x += CHUNK) {
      transpose(memory, x < whole ? in + x : room, room + BITS);
      count(memory, room + BITS, room + SUMS);
    }
    addUp(memory, room + SUMS, counts);
    int first = memory[in] & 0xFF;
    CountBins.add(memory, counts, first >> 2, -padding);
    CountBins.add(memory, counts, CountBins.BINS, -padding * (first & 1));
    CountBins.add(memory, counts, CountBins.BINS + 1, -padding * ((first >> 1) & 1));
  }

  private void findExtremes(byte[] memory, int in, int last, int out) {
    int whole = BYTES.loopBound(width - 1);
    // Signed, since only those reductions are fast.
    var least = ByteVector.fromArray(BYTES, memory, last + whole % CHUNK).add(Byte.MIN_VALUE);
    var greatest = least;
    for (int x = 0; x < whole; x += STEP) {
      var samples = ByteVector.fromArray(BYTES, memory, in + x).add(Byte.MIN_VALUE);
      least = least.min(samples);
      greatest = greatest.max(samples);
    }
    memory[out] = (byte) (least.reduceLanes(VectorOperators.MIN) - Byte.MIN_VALUE);
    memory[out + 1] = (byte) (greatest.reduceLanes(VectorOperators.MAX) - Byte.MIN_VALUE);
  }

  /** Leaves bit {@code i} of every sample in vector {@code i}, by three rounds of exchanges. */
  private static void transpose(byte[] memory, int in, int out) {
    for (int i = 0; i < CHUNK / 2; i += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in + i).reinterpretAsInts();
      var b = ByteVector.fromArray(BYTES, memory, in + i + CHUNK / 2).reinterpretAsInts();
      b.lanewise(LSHL, 4)
          .bitwiseBlend(a, LOW_NIBBLES)
          .reinterpretAsBytes()
          .intoArray(memory, out + i);
      b.bitwiseBlend(a.lanewise(LSHR, 4), LOW_NIBBLES)
          .reinterpretAsBytes()
          .intoArray(memory, out + i + CHUNK / 2);
    }
    for (int i = 0; i < CHUNK; i += CHUNK / 2) {
      int at = out + i;
      var a = ByteVector.fromArray(BYTES, memory, at).reinterpretAsInts();
      var b = ByteVector.fromArray(BYTES, memory, at + STEP).reinterpretAsInts();
      var c = ByteVector.fromArray(BYTES, memory, at + 2 * STEP).reinterpretAsInts();
      var d = ByteVector.fromArray(BYTES, memory, at + 3 * STEP).reinterpretAsInts();
      var e = c.lanewise(LSHL, 2).bitwiseBlend(a, EVEN_BIT_PAIRS);
      var f = d.lanewise(LSHL, 2).bitwiseBlend(b, EVEN_BIT_PAIRS);
      var g = c.bitwiseBlend(a.lanewise(LSHR, 2), EVEN_BIT_PAIRS);
      var h = d.bitwiseBlend(b.lanewise(LSHR, 2), EVEN_BIT_PAIRS);
      f.add(f).bitwiseBlend(e, EVEN_BITS).reinterpretAsBytes().intoArray(memory, at);
      f.bitwiseBlend(e.lanewise(LSHR, 1), EVEN_BITS)
          .reinterpretAsBytes()
          .intoArray(memory, at + STEP);
      h.add(h).bitwiseBlend(g, EVEN_BITS).reinterpretAsBytes().intoArray(memory, at + 2 * STEP);
      h.bitwiseBlend(g.lanewise(LSHR, 1), EVEN_BITS)
          .reinterpretAsBytes()
          .intoArray(memory, at + 3 * STEP);
    }
  }

  private static void count(byte[] memory, int bits, int sums) {
    // Count bit planes 0 and 1, for the exact sum.
    var ones = ByteVector.fromArray(BYTES, memory, bits).reinterpretAsLongs().lanewise(BIT_COUNT);
    var twos =
        ByteVector.fromArray(BYTES, memory, bits + STEP).reinterpretAsLongs().lanewise(BIT_COUNT);
    int lowBits = sums + (SUM_VECTORS - 1) * STEP;
    ByteVector.fromArray(BYTES, memory, lowBits)
        .reinterpretAsLongs()
        .add(ones)
        .add(twos.lanewise(LSHL, 16))
        .reinterpretAsBytes()
        .intoArray(memory, lowBits);
    // Bit planes 2 to 7, which make the bin's number. Each bit of a vector is one sample.
    var a = ByteVector.fromArray(BYTES, memory, bits + 2 * STEP).reinterpretAsLongs();
    var b = ByteVector.fromArray(BYTES, memory, bits + 3 * STEP).reinterpretAsLongs();
    var c = ByteVector.fromArray(BYTES, memory, bits + 4 * STEP).reinterpretAsLongs();
    var d = ByteVector.fromArray(BYTES, memory, bits + 5 * STEP).reinterpretAsLongs();
    var e = ByteVector.fromArray(BYTES, memory, bits + 6 * STEP).reinterpretAsLongs();
    var f = ByteVector.fromArray(BYTES, memory, bits + 7 * STEP).reinterpretAsLongs();
    // The samples whose bin number ends in 00, 01, 10 and 11.
    var none = a.or(b).not();
    var first = a.and(b.not());
    var second = b.and(a.not());
    var both = a.and(b);
    var clear = c.not();
    for (int top = 0; top < Byte.SIZE; top++) {
      // The samples whose top three bits are "top". They fall in eight bins, counted in the four
      // 16-bit fields of two vectors of longs.
      var among =
          d.lanewise(XOR, FLIPS[3 * top])
              .and(e.lanewise(XOR, FLIPS[3 * top + 1]))
              .and(f.lanewise(XOR, FLIPS[3 * top + 2]));
      int at = sums + top * 2 * STEP;
      var half = among.and(clear);
      ByteVector.fromArray(BYTES, memory, at)
          .reinterpretAsLongs()
          .add(half.and(none).lanewise(BIT_COUNT))
          .add(half.and(first).lanewise(BIT_COUNT).lanewise(LSHL, 16))
          .add(half.and(second).lanewise(BIT_COUNT).lanewise(LSHL, 32))
          .add(half.and(both).lanewise(BIT_COUNT).lanewise(LSHL, 48))
          .reinterpretAsBytes()
          .intoArray(memory, at);
      half = among.and(c);
      ByteVector.fromArray(BYTES, memory, at + STEP)
          .reinterpretAsLongs()
          .add(half.and(none).lanewise(BIT_COUNT))
          .add(half.and(first).lanewise(BIT_COUNT).lanewise(LSHL, 16))
          .add(half.and(second).lanewise(BIT_COUNT).lanewise(LSHL, 32))
          .add(half.and(both).lanewise(BIT_COUNT).lanewise(LSHL, 48))
          .reinterpretAsBytes()
          .intoArray(memory, at + STEP);
    }
  }

  private static void addUp(byte[] memory, int sums, int counts) {
    for (int i = 0; i < SUM_VECTORS; i++) {
      long four =
          ByteVector.fromArray(BYTES, memory, sums + i * STEP)
              .reinterpretAsLongs()
              .reduceLanes(VectorOperators.ADD);
      FOURS.set(memory, counts + i * Long.BYTES, four);
    }
  }
}
