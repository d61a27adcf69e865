package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.LONGS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.scale.MeanOfSquares;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/** Averages two rows, separates the left and right pixel of each pair, and averages those. */
final class VectorMeanOfSquares implements InPlaceVectorKernel {
  private static final long LOW_SEVEN_BITS = 0x7F7F7F7F7F7F7F7FL;

  private final int width;
  private final int pixelBits;
  private final long evens;
  private final byte[] unzip;

  VectorMeanOfSquares(MeanOfSquares plain) {
    width = plain.width();
    pixelBits = Byte.SIZE * plain.pixelBytes();
    evens = Lanes.evenElements(plain.pixelBytes());
    unzip = Lanes.inverse(Lanes.zip(plain.pixelBytes()));
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 2, true).readingInts();
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer upper = rows.source(0);
    RowPointer lower = rows.source(1);
    // Both are rows of one line.
    MemorySegment from = upper.segment();
    int[] fromInts = upper.ints();

    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, unzip, 0);
    var even = LongVector.broadcast(LONGS, evens);
    var odd = even.not();
    int count = Swar.intsIn(width);
    for (int i = 0; i < count; i += INTS.length()) {
      int x = Integer.BYTES * i;
      int at = 2 * x;
      ByteVector upperFront;
      ByteVector upperBack;
      ByteVector lowerFront;
      ByteVector lowerBack;
      if (from != null) {
        upperFront = ByteVector.fromMemorySegment(BYTES, from, upper.at() + at, ORDER);
        upperBack = ByteVector.fromMemorySegment(BYTES, from, upper.at() + at + STEP, ORDER);
        lowerFront = ByteVector.fromMemorySegment(BYTES, from, lower.at() + at, ORDER);
        lowerBack = ByteVector.fromMemorySegment(BYTES, from, lower.at() + at + STEP, ORDER);
      } else if (fromInts != null) {
        upperFront =
            IntVector.fromArray(INTS, fromInts, upper.firstInt() + 2 * i).reinterpretAsBytes();
        upperBack =
            IntVector.fromArray(INTS, fromInts, upper.firstInt() + 2 * i + STEP / 4)
                .reinterpretAsBytes();
        lowerFront =
            IntVector.fromArray(INTS, fromInts, lower.firstInt() + 2 * i).reinterpretAsBytes();
        lowerBack =
            IntVector.fromArray(INTS, fromInts, lower.firstInt() + 2 * i + STEP / 4)
                .reinterpretAsBytes();
      } else {
        upperFront = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + at);
        upperBack = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + at + STEP);
        lowerFront = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + at);
        lowerBack = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + at + STEP);
      }

      // The vertical means, in bytes: (a | b) - ((a ^ b) >> 1).
      var a = upperFront.reinterpretAsLongs();
      var b = lowerFront.reinterpretAsLongs();
      var front = a.or(b).sub(a.lanewise(XOR, b).lanewise(LSHR, 1).and(LOW_SEVEN_BITS));
      a = upperBack.reinterpretAsLongs();
      b = lowerBack.reinterpretAsLongs();
      var back = a.or(b).sub(a.lanewise(XOR, b).lanewise(LSHR, 1).and(LOW_SEVEN_BITS));
      // The left and the right pixel of each pair.
      a = front.and(even).or(back.and(even).lanewise(LSHL, pixelBits));
      b = front.and(odd).lanewise(LSHR, pixelBits).or(back.and(odd));
      var mean = a.or(b).sub(a.lanewise(XOR, b).lanewise(LSHR, 1).and(LOW_SEVEN_BITS));
      var halved = order.selectFrom(mean.reinterpretAsBytes());
      if (to == null) {
        halved.intoArray(target.array(), (int) target.at() + x);
      } else {
        halved.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
