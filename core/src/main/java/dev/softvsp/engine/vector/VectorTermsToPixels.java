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
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.color.TermsToRgb;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** Clamps as {@link VectorTermsToRgb} does, and merges as {@link VectorMerge4} does. */
record VectorTermsToPixels(TermsToPixels twin) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(twin.colors().width(), 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    byte[] memory = rows.memory();
    int firstEven = rows.in()[TermsToRgb.EVEN + twin.order()[0]];
    int firstOdd = rows.in()[TermsToRgb.ODD + twin.order()[0]];
    int secondEven = rows.in()[TermsToRgb.EVEN + twin.order()[1]];
    int secondOdd = rows.in()[TermsToRgb.ODD + twin.order()[1]];
    int thirdEven = rows.in()[TermsToRgb.EVEN + twin.order()[2]];
    int thirdOdd = rows.in()[TermsToRgb.ODD + twin.order()[2]];
    short whole = ShortDot.wholeOf(twin.colors().lumaWeight());
    short part = (byte) twin.colors().lumaWeight();
    int shift = Byte.SIZE * twin.firstColorByte();
    var flipped = IntVector.broadcast(INTS, twin.flippedBits());
    var order = ByteVector.fromArray(BYTES, Lanes.QUARTERS, 0);
    int width = twin.colors().width();
    for (int x = 0; x < width; x += STEP) {
      ByteVector luma;
      if (from == null) {
        luma = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + x);
      } else {
        luma = ByteVector.fromMemorySegment(BYTES, from, source.at() + x, ORDER);
      }
      // Luma's term for the even and the odd pixels, in 16-bit lanes.
      var even = luma.reinterpretAsShorts().and(LOW);
      var odd = luma.reinterpretAsShorts().lanewise(LSHR, 8);
      even = even.mul(whole).add(even.mul(part).lanewise(ASHR, 8));
      odd = odd.mul(whole).add(odd.mul(part).lanewise(ASHR, 8));
      // Each colour, as signed bytes in order.
      var low = even.add(ByteVector.fromArray(BYTES, memory, firstEven + x).reinterpretAsShorts());
      var high = odd.add(ByteVector.fromArray(BYTES, memory, firstOdd + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var firsts =
          low.lanewise(SADD, low).lanewise(LSHR, 8).or(high.lanewise(SADD, high).and(HIGH));
      low = even.add(ByteVector.fromArray(BYTES, memory, secondEven + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, secondOdd + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var seconds =
          low.lanewise(SADD, low).lanewise(LSHR, 8).or(high.lanewise(SADD, high).and(HIGH));
      low = even.add(ByteVector.fromArray(BYTES, memory, thirdEven + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, thirdOdd + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var thirds =
          low.lanewise(SADD, low).lanewise(LSHR, 8).or(high.lanewise(SADD, high).and(HIGH));
      // Byte k of a 32-bit lane holds one colour of that lane's pixel in vector k.
      var a = order.selectFrom(firsts.reinterpretAsBytes()).reinterpretAsShorts();
      var b = order.selectFrom(seconds.reinterpretAsBytes()).reinterpretAsShorts();
      var c = order.selectFrom(thirds.reinterpretAsBytes()).reinterpretAsInts();
      // The first two colours of vectors 0 and 2, then of 1 and 3.
      var near = a.and(LOW).or(b.lanewise(LSHL, 8)).reinterpretAsInts();
      var far = a.lanewise(LSHR, 8).or(b.and(HIGH)).reinterpretAsInts();
      var c0 = near.and(0xFFFF).or(c.lanewise(LSHL, 16).and(0xFF0000));
      var c1 = far.and(0xFFFF).or(c.lanewise(LSHL, 8).and(0xFF0000));
      var c2 = near.lanewise(LSHR, 16).or(c.and(0xFF0000));
      var c3 = far.lanewise(LSHR, 16).or(c.lanewise(LSHR, 8).and(0xFF0000));
      var p0 = c0.lanewise(LSHL, shift).lanewise(XOR, flipped).reinterpretAsBytes();
      var p1 = c1.lanewise(LSHL, shift).lanewise(XOR, flipped).reinterpretAsBytes();
      var p2 = c2.lanewise(LSHL, shift).lanewise(XOR, flipped).reinterpretAsBytes();
      var p3 = c3.lanewise(LSHL, shift).lanewise(XOR, flipped).reinterpretAsBytes();
      int at = 4 * x;
      if (to == null) {
        p0.intoArray(target.array(), (int) target.at() + at);
        p1.intoArray(target.array(), (int) target.at() + at + STEP);
        p2.intoArray(target.array(), (int) target.at() + at + 2 * STEP);
        p3.intoArray(target.array(), (int) target.at() + at + 3 * STEP);
      } else {
        p0.intoMemorySegment(to, target.at() + at, ORDER);
        p1.intoMemorySegment(to, target.at() + at + STEP, ORDER);
        p2.intoMemorySegment(to, target.at() + at + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, target.at() + at + 3L * STEP, ORDER);
      }
    }
  }
}
