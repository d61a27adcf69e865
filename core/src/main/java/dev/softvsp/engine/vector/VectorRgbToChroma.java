package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HALF;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.color.RgbToChroma;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/** Gives each Cb Cr pair a 32-bit lane. */
final class VectorRgbToChroma implements InPlaceVectorKernel {
  private static final int LANES = INTS.length();

  /** A weight's low bits, which are multiplied apart so that products fit 16 bits. */
  private static final int FINE_BITS = 6;

  /** Half a level, in the units of the fine products. */
  private static final short ROUNDING = 1 << (RgbToChroma.FRACTION - 1);

  private static final int[] ODD_LANES = IntStream.range(0, LANES).map(i -> i % 2).toArray();

  /** Takes the even lanes, and then the odd ones. */
  private static final int[] UNZIP =
      IntStream.range(0, LANES).map(i -> 2 * i % LANES + 2 * i / LANES).toArray();

  private final RgbToChroma plain;

  // The weights of the first and third differences in Cb and Cr, and then of the third and first.
  private final short[] coarse;
  private final short[] fine;
  private final short[] crossCoarse;
  private final short[] crossFine;

  VectorRgbToChroma(RgbToChroma plain) {
    this.plain = plain;
    RgbToChroma.Weights cb = plain.cb();
    RgbToChroma.Weights cr = plain.cr();
    coarse = Lanes.repeated(coarseOf(cb.first()), coarseOf(cr.third()));
    fine = Lanes.repeated(fineOf(cb.first()), fineOf(cr.third()));
    crossCoarse = Lanes.repeated(coarseOf(cb.third()), coarseOf(cr.first()));
    crossFine = Lanes.repeated(fineOf(cb.third()), fineOf(cr.first()));
  }

  private static int coarseOf(int weight) {
    return (weight + (1 << (FINE_BITS - 1))) >> FINE_BITS;
  }

  private static int fineOf(int weight) {
    return weight - (coarseOf(weight) << FINE_BITS);
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(2, WriteMode.inSteps(plain.pairs(), LANES)).readingInts();
  }

  @Override
  public void run(KernelRows rows, int y) {

    int width = plain.width();
    int[] sums = rows.staging().ints(0, width + 2 + 3 * LANES);
    sumDown(rows.source(0), rows.source(1), sums);
    sums[0] = sums[1];
    sums[width + 1] = sums[width];
    weigh(sums, rows.target(0));
  }

  /**
   * Stores, from index 1, each column's two-row sums of first byte minus green and third minus
   * green.
   */
  private void sumDown(RowPointer upper, RowPointer lower, int[] sums) {
    // Both are rows of one line.
    MemorySegment from = upper.segment();
    int[] fromInts = upper.ints();
    int width = plain.width();
    for (int x = 0; x < width; x += LANES) {
      int at = 4 * x;
      ByteVector above;
      ByteVector below;
      if (from != null) {
        above = ByteVector.fromMemorySegment(BYTES, from, upper.at() + at, ORDER);
        below = ByteVector.fromMemorySegment(BYTES, from, lower.at() + at, ORDER);
      } else if (fromInts != null) {
        above = IntVector.fromArray(INTS, fromInts, upper.firstInt() + x).reinterpretAsBytes();
        below = IntVector.fromArray(INTS, fromInts, lower.firstInt() + x).reinterpretAsBytes();
      } else {
        above = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + at);
        below = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + at);
      }

      // Each pixel has two 16-bit lanes: for its first and third bytes, or twice its green.
      var first = above.reinterpretAsInts();
      var second = below.reinterpretAsInts();
      var outer = first.and(Swar.EVEN).add(second.and(Swar.EVEN));
      var green = first.and(0xFF00).add(second.and(0xFF00));
      var greens = green.lanewise(LSHR, 8).or(green.lanewise(LSHL, 8));
      outer
          .reinterpretAsShorts()
          .sub(greens.reinterpretAsShorts())
          .reinterpretAsInts()
          .intoArray(sums, x + 1);
    }
  }

  private void weigh(int[] sums, RowPointer target) {
    MemorySegment to = target.segment();
    var isBack = IntVector.fromArray(INTS, ODD_LANES, 0).eq(1);
    var order = IntVector.fromArray(INTS, UNZIP, 0);
    var ofOwn = ShortVector.fromArray(SHORTS, coarse, 0);
    var fineOfOwn = ShortVector.fromArray(SHORTS, fine, 0);
    var ofOther = ShortVector.fromArray(SHORTS, crossCoarse, 0);
    var fineOfOther = ShortVector.fromArray(SHORTS, crossFine, 0);
    int left = 2 - 2 * plain.leftReach();
    int width = 2 * plain.pairs();
    for (int x = 0; x < width; x += 2 * LANES) {
      // The columns' sums, weighted 1 2 1: even lanes from one vector, odd ones from the next.
      var centre = IntVector.fromArray(INTS, sums, x + 1).reinterpretAsShorts();
      var front =
          centre
              .add(centre)
              .add(IntVector.fromArray(INTS, sums, x + left).reinterpretAsShorts())
              .add(IntVector.fromArray(INTS, sums, x + 2).reinterpretAsShorts());
      centre = IntVector.fromArray(INTS, sums, x + LANES).reinterpretAsShorts();
      var back =
          centre
              .add(centre)
              .add(IntVector.fromArray(INTS, sums, x + LANES - 1 + left).reinterpretAsShorts())
              .add(IntVector.fromArray(INTS, sums, x + LANES + 1).reinterpretAsShorts());
      var total =
          order.selectFrom(front.reinterpretAsInts().blend(back.reinterpretAsInts(), isBack));

      // The two mean differences of each pair, and the same exchanged.
      var own = total.reinterpretAsShorts().add((short) 4).lanewise(ASHR, 3);
      var other =
          own.reinterpretAsInts()
              .lanewise(LSHL, 16)
              .or(own.reinterpretAsInts().lanewise(LSHR, 16))
              .reinterpretAsShorts();

      // Cb and Cr less 128, with seven fraction bits. Doubling with saturation clamps them.
      var chroma =
          own.mul(fineOfOwn)
              .add(other.mul(fineOfOther))
              .add(ROUNDING)
              .lanewise(ASHR, FINE_BITS)
              .add(own.mul(ofOwn))
              .add(other.mul(ofOther));
      var levels =
          chroma.lanewise(SADD, chroma).reinterpretAsInts().lanewise(LSHR, 8).reinterpretAsShorts();
      var pairs = ((ByteVector) levels.convertShape(S2B, HALF, 0)).lanewise(XOR, Byte.MIN_VALUE);
      if (to != null) {
        pairs.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        pairs.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
