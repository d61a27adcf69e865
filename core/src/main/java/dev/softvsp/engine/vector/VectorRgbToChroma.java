package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.color.RgbToChroma;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** First sums each pair of columns in a 32-bit lane, then weights the sums in 16-bit lanes. */
final class VectorRgbToChroma implements Streaming {
  /** A weight's bits above these give 128ths of a level. */
  private static final int CUT = RgbToChroma.FRACTION - 7;

  private static final short BOTTOM = -(128 << 7);
  private static final short TOP = (128 << 7) - 1;

  private static final int[] EVEN_LANES =
      IntStream.range(0, INTS.length()).map(i -> 2 * i % INTS.length()).toArray();
  private static final byte[] UNZIP_PAIRS = Lanes.inverse(Lanes.zip(2));

  private final RgbToChroma twin;

  /** The first byte's then the third's, for Cb then Cr. */
  private final short[] coarse = new short[4];

  private final short[] fine = new short[4];

  VectorRgbToChroma(RgbToChroma twin) {
    this.twin = twin;
    int[] weights = {twin.cb().first(), twin.cb().third(), twin.cr().first(), twin.cr().third()};
    for (int i = 0; i < weights.length; i++) {
      coarse[i] = (short) (weights[i] >> CUT);
      fine[i] = (short) (weights[i] - (coarse[i] << CUT));
    }
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(2 * twin.pairs(), 2, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int sums = rows.out()[1];
    sum(rows.source(0), rows.source(1), memory, sums);
    mend(rows, 0);
    mend(rows, twin.pairs() - 1);
    weigh(memory, sums, rows.target(0));
  }

  private void mend(Rows rows, int pair) {
    Words.set(rows.memory(), rows.out()[1], 2 * pair, twin.differences(rows, pair, 0));
    Words.set(rows.memory(), rows.out()[1], 2 * pair + 1, twin.differences(rows, pair, 2));
  }

  /** Stores each pair's sums of the first byte less green, and of the third byte less green. */
  private void sum(Port upper, Port lower, byte[] memory, int sums) {
    MemorySegment from = upper.segment();
    int back = 4 * twin.leftReach();
    var evens = IntVector.fromArray(INTS, EVEN_LANES, 0);
    for (int x = 0; x < 4 * twin.width(); x += STEP) {
      ByteVector above;
      ByteVector aboveLeft;
      ByteVector below;
      ByteVector belowLeft;
      if (from == null) {
        above = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + x);
        aboveLeft = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + x - back);
        below = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + x);
        belowLeft = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + x - back);
      } else {
        // Both are rows of one line.
        above = ByteVector.fromMemorySegment(BYTES, from, upper.at() + x, ORDER);
        aboveLeft = ByteVector.fromMemorySegment(BYTES, from, upper.at() + x - back, ORDER);
        below = ByteVector.fromMemorySegment(BYTES, from, lower.at() + x, ORDER);
        belowLeft = ByteVector.fromMemorySegment(BYTES, from, lower.at() + x - back, ORDER);
      }
      var a = above.reinterpretAsShorts();
      var b = aboveLeft.reinterpretAsShorts();
      var c = below.reinterpretAsShorts();
      var d = belowLeft.reinterpretAsShorts();
      // A pixel's two 16-bit lanes hold its first and third bytes' sums, or green's twice.
      var outer = a.and(LOW).add(b.and(LOW)).add(c.and(LOW)).add(d.and(LOW));
      var green =
          a.lanewise(LSHR, 8)
              .add(b.lanewise(LSHR, 8))
              .add(c.lanewise(LSHR, 8))
              .add(d.lanewise(LSHR, 8))
              .reinterpretAsInts();
      var differences =
          outer.sub(green.and(0xFFFF).or(green.lanewise(LSHL, 16)).reinterpretAsShorts());
      // Each odd pixel's are added to the even one's.
      var pairs =
          differences.add(
              differences.reinterpretAsLongs().lanewise(LSHR, 32).reinterpretAsShorts());
      evens
          .selectFrom(pairs.reinterpretAsInts())
          .reinterpretAsBytes()
          .intoArray(memory, sums + x / 2);
    }
  }

  private void weigh(byte[] memory, int sums, Port target) {
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, UNZIP_PAIRS, 0);
    for (int x = 0; x < 2 * twin.pairs(); x += STEP) {
      var front = ByteVector.fromArray(BYTES, memory, sums + 2 * x).reinterpretAsInts();
      var back = ByteVector.fromArray(BYTES, memory, sums + 2 * x + STEP).reinterpretAsInts();
      // The means, of a pair from each vector in turn.
      var first =
          front
              .and(0xFFFF)
              .or(back.lanewise(LSHL, 16))
              .reinterpretAsShorts()
              .add((short) 4)
              .lanewise(ASHR, 3);
      var third =
          front
              .lanewise(LSHR, 16)
              .or(back.and(0xFFFF0000))
              .reinterpretAsShorts()
              .add((short) 4)
              .lanewise(ASHR, 3);
      // Cb and Cr, signed, in 128ths.
      var cb = first.mul(fine[0]).add(third.mul(fine[1])).lanewise(ASHR, CUT);
      var cr = first.mul(fine[2]).add(third.mul(fine[3])).lanewise(ASHR, CUT);
      cb =
          cb.add(first.mul(coarse[0]))
              .add(third.mul(coarse[1]))
              .add((short) 64)
              .max(BOTTOM)
              .min(TOP);
      cr =
          cr.add(first.mul(coarse[2]))
              .add(third.mul(coarse[3]))
              .add((short) 64)
              .max(BOTTOM)
              .min(TOP);
      var both =
          cb.lanewise(LSHR, 7).and(LOW).or(cr.add(cr).and(HIGH)).lanewise(XOR, ShortDot.UNCENTRE);
      var pairs = order.selectFrom(both.reinterpretAsBytes());
      if (to == null) {
        pairs.intoArray(target.array(), (int) target.at() + x);
      } else {
        pairs.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
