package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.color.TermsToRgb;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/**
 * Clamps as {@link VectorTermsToRgb} does, and merges as {@link VectorMerge4} does. It always puts
 * alpha last; pixels that start with alpha are the same bytes, stored one further on.
 */
final class VectorTermsToPixels implements InPlaceVectorKernel {
  private static final byte[] BYTE_IN_INT = Lanes.table(1, i -> i % Integer.BYTES);

  private final TermsToPixels plain;
  private final short[] wholeWeight;
  private final short[] partWeight;

  VectorTermsToPixels(TermsToPixels plain) {
    this.plain = plain;
    wholeWeight = Lanes.repeated(ShortDot.wholeOf(plain.colors().lumaWeight()));
    partWeight = Lanes.repeated((byte) plain.colors().lumaWeight());
  }

  @Override
  public InPlace inPlace() {
    return plain.firstColorByte() == 0
        ? Lanes.inPlace(plain.colors().width(), 1, true).writingInts()
        : new InPlace(1, WriteMode.OVERSHOOTING);
  }

  @Override
  public void run(KernelRows rows, int y) {

    convert(rows.source(0), rows.memory(), rows.in(), rows.target(0));
    if (plain.firstColorByte() > 0) {
      rows.target(0).set(0, -1);
    }
  }

  private void convert(RowPointer source, byte[] memory, int[] in, RowPointer target) {
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    int[] toInts = target.ints();
    int firstEven = in[TermsToRgb.EVEN + plain.order()[0]];
    int firstOdd = in[TermsToRgb.ODD + plain.order()[0]];
    int secondEven = in[TermsToRgb.EVEN + plain.order()[1]];
    int secondOdd = in[TermsToRgb.ODD + plain.order()[1]];
    int thirdEven = in[TermsToRgb.EVEN + plain.order()[2]];
    int thirdOdd = in[TermsToRgb.ODD + plain.order()[2]];

    long start = target.at() + plain.firstColorByte();
    var whole = ShortVector.fromArray(SHORTS, wholeWeight, 0);
    var part = ShortVector.fromArray(SHORTS, partWeight, 0);
    var order = ByteVector.fromArray(BYTES, Lanes.QUARTERS, 0);
    var isOddByte = ByteVector.fromArray(BYTES, BYTE_IN_INT, 0).and((byte) 1).eq((byte) 1);
    var isLowHalf = ByteVector.fromArray(BYTES, BYTE_IN_INT, 0).lt((byte) 2);
    int width = plain.colors().width();
    for (int x = 0; x < width; x += STEP) {
      var luma =
          from != null
              ? ByteVector.fromMemorySegment(BYTES, from, source.at() + x, ORDER)
              : ByteVector.fromArray(BYTES, source.array(), (int) source.at() + x);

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
          low.lanewise(SADD, low)
              .reinterpretAsInts()
              .lanewise(LSHR, 8)
              .reinterpretAsBytes()
              .blend(high.lanewise(SADD, high).reinterpretAsBytes(), isOddByte);
      low = even.add(ByteVector.fromArray(BYTES, memory, secondEven + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, secondOdd + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var seconds =
          low.lanewise(SADD, low)
              .reinterpretAsInts()
              .lanewise(LSHR, 8)
              .reinterpretAsBytes()
              .blend(high.lanewise(SADD, high).reinterpretAsBytes(), isOddByte);
      low = even.add(ByteVector.fromArray(BYTES, memory, thirdEven + x).reinterpretAsShorts());
      high = odd.add(ByteVector.fromArray(BYTES, memory, thirdOdd + x).reinterpretAsShorts());
      low = low.lanewise(SADD, low);
      high = high.lanewise(SADD, high);
      var thirds =
          low.lanewise(SADD, low)
              .reinterpretAsInts()
              .lanewise(LSHR, 8)
              .reinterpretAsBytes()
              .blend(high.lanewise(SADD, high).reinterpretAsBytes(), isOddByte);

      // Byte k of a 32-bit lane holds one colour of that lane's pixel in vector k.
      var a = order.selectFrom(firsts).lanewise(XOR, Byte.MIN_VALUE);
      var b = order.selectFrom(seconds).lanewise(XOR, Byte.MIN_VALUE);
      var c = order.selectFrom(thirds).lanewise(XOR, Byte.MIN_VALUE).reinterpretAsInts();

      // The first two colours, and the third with alpha: near for vectors 0 and 2, far for 1 and 3.
      var nearFront =
          a.blend(b.reinterpretAsInts().lanewise(LSHL, 8).reinterpretAsBytes(), isOddByte);
      var farFront =
          a.reinterpretAsInts().lanewise(LSHR, 8).reinterpretAsBytes().blend(b, isOddByte);
      var nearBack = c.or(Swar.ODD);
      var farBack = c.lanewise(LSHR, 8).or(Swar.ODD);

      // Whole pixels.
      var p0 = nearBack.lanewise(LSHL, 16).reinterpretAsBytes().blend(nearFront, isLowHalf);
      var p1 = farBack.lanewise(LSHL, 16).reinterpretAsBytes().blend(farFront, isLowHalf);
      var p2 =
          nearBack
              .reinterpretAsBytes()
              .blend(
                  nearFront.reinterpretAsInts().lanewise(LSHR, 16).reinterpretAsBytes(), isLowHalf);
      var p3 =
          farBack
              .reinterpretAsBytes()
              .blend(
                  farFront.reinterpretAsInts().lanewise(LSHR, 16).reinterpretAsBytes(), isLowHalf);
      int at = 4 * x;
      if (to != null) {
        p0.intoMemorySegment(to, start + at, ORDER);
        p1.intoMemorySegment(to, start + at + STEP, ORDER);
        p2.intoMemorySegment(to, start + at + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, start + at + 3L * STEP, ORDER);
      } else if (toInts != null) {
        p0.reinterpretAsInts().intoArray(toInts, target.firstInt() + x);
        p1.reinterpretAsInts().intoArray(toInts, target.firstInt() + x + STEP / 4);
        p2.reinterpretAsInts().intoArray(toInts, target.firstInt() + x + STEP / 2);
        p3.reinterpretAsInts().intoArray(toInts, target.firstInt() + x + 3 * STEP / 4);
      } else {
        p0.intoArray(target.array(), (int) start + at);
        p1.intoArray(target.array(), (int) start + at + STEP);
        p2.intoArray(target.array(), (int) start + at + 2 * STEP);
        p3.intoArray(target.array(), (int) start + at + 3 * STEP);
      }
    }
  }
}
