package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.raw.BlockCode;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Decodes a word of {@code BlockCode} in each 32-bit lane, both as differences and as an escape,
 * and keeps the one that applies. Then it scales the levels to samples in 16-bit lanes.
 */
record VectorBlockDecode(int samples) implements Kernel {
  /** For each of two vectors of blocks, the place of each sample's word, and which half it is. */
  private static final byte[] ORDER_OF_SAMPLES =
      Lanes.table(2, i -> i / 16 * 8 + i / 2 % 2 * 4 + i / 4 % 2 * 2 + i % 2);

  /** The first half of each block of eight samples. */
  private static final byte[] EARLY = Lanes.table(1, i -> i / 8 % 2 == 0 ? -1 : 0);

  private static final int BOTH = 0x10001;

  /** Multiplying by this and shifting by 19 divides a pair's upper bits by the escape's levels. */
  private static final int RECIPROCAL = 2979;

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    var ofFront = ByteVector.fromArray(BYTES, ORDER_OF_SAMPLES, 0);
    var ofBack = ByteVector.fromArray(BYTES, ORDER_OF_SAMPLES, STEP);
    var isEarly = ByteVector.fromArray(BYTES, EARLY, 0);

    for (int x = 0; x < samples; x += STEP) {
      // Each 32-bit lane holds one coded word.
      var word = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsInts();
      var quantiser = word.and(3);
      var escaped = quantiser.eq(BlockCode.ESCAPE);
      // Its four levels, if it is coded as differences.
      var a = word.lanewise(LSHR, 2).and(511);
      var b = word.lanewise(LSHR, 11).and(127);
      var cap = IntVector.broadcast(INTS, 1024).blend(BlockCode.HIGH, quantiser.eq(2));
      var outright = a.compare(VectorOperators.GE, cap);
      var second = a.sub(b.sub(BlockCode.MIDDLE).min(0)).blend(a, outright);
      var third = a.add(b.sub(BlockCode.MIDDLE).max(0)).blend(b.add(BlockCode.HIGH), outright);
      var first =
          second.sub(BlockCode.MIDDLE).max(0).min(cap).add(word.lanewise(LSHR, 18).and(127));
      var fourth = third.sub(BlockCode.MIDDLE).max(0).min(cap).add(word.lanewise(LSHR, 25));
      // Its four levels if it is an escape: two pairs of 15 bits.
      var upper = word.lanewise(LSHR, 6).and(2047);
      var sixteens = upper.mul(RECIPROCAL).lanewise(LSHR, 19);
      first = first.blend(sixteens.lanewise(LSHL, 4).or(word.lanewise(LSHR, 2).and(15)), escaped);
      second = second.blend(upper.sub(sixteens.mul(BlockCode.ESCAPE_LEVELS)), escaped);
      upper = word.lanewise(LSHR, 21);
      sixteens = upper.mul(RECIPROCAL).lanewise(LSHR, 19);
      third = third.blend(sixteens.lanewise(LSHL, 4).or(word.lanewise(LSHR, 17).and(15)), escaped);
      fourth = fourth.blend(upper.sub(sixteens.mul(BlockCode.ESCAPE_LEVELS)), escaped);
      // The quantiser's step, and the level at which that doubles, in both 16-bit halves of the
      // lane.
      var finest = quantiser.eq(0);
      var step =
          quantiser
              .lanewise(LSHL, 6)
              .blend(16, finest)
              .blend(256, escaped)
              .mul(BOTH)
              .reinterpretAsShorts();
      var knee =
          IntVector.broadcast(INTS, 1024 * BOTH)
              .blend(BlockCode.FINE_KNEE * BOTH, finest)
              .blend(BlockCode.ESCAPE_KNEE * BOTH, escaped)
              .reinterpretAsShorts();
      // The first two and the last two levels in 16-bit lanes, scaled to samples.
      var early = first.or(second.lanewise(LSHL, 16)).reinterpretAsShorts();
      var late = third.or(fourth.lanewise(LSHL, 16)).reinterpretAsShorts();
      var earlyValues =
          early
              .mul(step)
              .lanewise(SUADD, early.lanewise(SUSUB, knee).mul(step))
              .reinterpretAsBytes();
      var lateValues =
          late.mul(step).lanewise(SUADD, late.lanewise(SUSUB, knee).mul(step)).reinterpretAsBytes();
      // Interleave each block's two words, so that its eight samples are in order.
      ofFront
          .selectFrom(lateValues)
          .bitwiseBlend(ofFront.selectFrom(earlyValues), isEarly)
          .intoArray(memory, rows.out()[0] + 2 * x);
      ofBack
          .selectFrom(lateValues)
          .bitwiseBlend(ofBack.selectFrom(earlyValues), isEarly)
          .intoArray(memory, rows.out()[0] + 2 * x + STEP);
    }
  }
}
