package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Clamps as {@link VectorTermsToRgb} does, pairs red with green, and then selects blue in. */
final class VectorTermsToPixels implements Streaming {
  private static final byte[] ZIP_PAIRS = Lanes.zip(2);

  private final int width;
  private final short whole;
  private final short part;

  /** Four vectors that each pick their pixels from a vector of R G pairs and one of blues. */
  private final byte[] order;

  private final byte[] fillers;

  VectorTermsToPixels(TermsToPixels twin) {
    width = twin.colors().width();
    whole = ShortDot.wholeOf(twin.colors().lumaWeight());
    part = (byte) twin.colors().lumaWeight();
    int[] channels = twin.order();
    order =
        Lanes.table(
            4, i -> channels[i % 4] < 2 ? i / 4 * 2 % STEP + channels[i % 4] : STEP + i / 4);
    fillers = Lanes.table(1, i -> channels[i % 4] == TermsToPixels.FILLER ? -1 : 0);
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    Port target = rows.target();
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    long out = target.at();
    byte[] memory = rows.memory();
    int[] in = rows.in();
    var left = ByteVector.fromArray(BYTES, ZIP_PAIRS, 0);
    var right = ByteVector.fromArray(BYTES, ZIP_PAIRS, STEP);
    var first = ByteVector.fromArray(BYTES, order, 0);
    var second = ByteVector.fromArray(BYTES, order, STEP);
    var third = ByteVector.fromArray(BYTES, order, 2 * STEP);
    var fourth = ByteVector.fromArray(BYTES, order, 3 * STEP);
    var filler = ByteVector.fromArray(BYTES, fillers, 0);
    var uncentre = filler.not().and((byte) 0x80);
    for (int x = 0; x < width; x += STEP) {
      var luma =
          from == null
              ? ByteVector.fromArray(BYTES, source.array(), (int) source.at() + x)
              : ByteVector.fromMemorySegment(BYTES, from, source.at() + x, ORDER);
      var even = luma.reinterpretAsShorts().and(LOW);
      var odd = luma.reinterpretAsShorts().lanewise(LSHR, 8);
      even = even.mul(whole).add(even.mul(part).lanewise(ASHR, 8));
      odd = odd.mul(whole).add(odd.mul(part).lanewise(ASHR, 8));

      var low = even.add(ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts());
      var high = even.add(ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var evens = low.lanewise(SADD, low).lanewise(LSHR, 8).or(high.lanewise(SADD, high).and(HIGH));
      low = odd.add(ByteVector.fromArray(BYTES, memory, in[4] + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, in[5] + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var odds = low.lanewise(SADD, low).lanewise(LSHR, 8).or(high.lanewise(SADD, high).and(HIGH));
      low = even.add(ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, in[6] + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var blues =
          low.lanewise(SADD, low)
              .lanewise(LSHR, 8)
              .or(high.lanewise(SADD, high).and(HIGH))
              .reinterpretAsBytes();

      var front = left.selectFrom(evens.reinterpretAsBytes(), odds.reinterpretAsBytes());
      var back = right.selectFrom(evens.reinterpretAsBytes(), odds.reinterpretAsBytes());
      var p0 = first.selectFrom(front, blues).or(filler).lanewise(XOR, uncentre);
      var p1 = second.selectFrom(front, blues).or(filler).lanewise(XOR, uncentre);
      var p2 = third.selectFrom(back, blues).or(filler).lanewise(XOR, uncentre);
      var p3 = fourth.selectFrom(back, blues).or(filler).lanewise(XOR, uncentre);
      if (to == null) {
        p0.intoArray(target.array(), (int) out + 4 * x);
        p1.intoArray(target.array(), (int) out + 4 * x + STEP);
        p2.intoArray(target.array(), (int) out + 4 * x + 2 * STEP);
        p3.intoArray(target.array(), (int) out + 4 * x + 3 * STEP);
      } else {
        p0.intoMemorySegment(to, out + 4L * x, ORDER);
        p1.intoMemorySegment(to, out + 4L * x + STEP, ORDER);
        p2.intoMemorySegment(to, out + 4L * x + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, out + 4L * x + 3L * STEP, ORDER);
      }
    }
  }
}
