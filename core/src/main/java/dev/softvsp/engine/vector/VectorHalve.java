package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HALF;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import dev.softvsp.engine.scale.Halve;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Sums each output in a 16-bit lane, and leaves the row's ends to the plain kernel. */
record VectorHalve(Halve plain) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return new InPlace(2, WriteMode.inSteps(plain.width(), HALF.length()));
  }

  @Override
  public void run(KernelRows rows, int y) {

    halve(rows.source(0), rows.source(1), rows.target(0));
    int last = plain.width() - 1;
    rows.target(0).set(0, plain.at(rows, 0));
    rows.target(0).set(last, plain.at(rows, last));
  }

  private void halve(RowPointer upper, RowPointer lower, RowPointer target) {
    MemorySegment above = upper.segment();
    MemorySegment below = lower.segment();
    MemorySegment to = target.segment();
    var bias = ShortVector.broadcast(SHORTS, (short) plain.bias());
    int back = 2 * plain.leftReach();
    int width = plain.width();
    for (int x = 0; x < width; x += SHORTS.length()) {
      int at = 2 * x;
      ByteVector upperPairs;
      ByteVector lowerPairs;
      ByteVector upperLefts;
      ByteVector lowerLefts;
      if (above != null) {
        upperPairs = ByteVector.fromMemorySegment(BYTES, above, upper.at() + at, ORDER);
        lowerPairs = ByteVector.fromMemorySegment(BYTES, below, lower.at() + at, ORDER);
        upperLefts = ByteVector.fromMemorySegment(BYTES, above, upper.at() + at - back, ORDER);
        lowerLefts = ByteVector.fromMemorySegment(BYTES, below, lower.at() + at - back, ORDER);
      } else {
        upperPairs = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + at);
        lowerPairs = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + at);
        upperLefts = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + at - back);
        lowerLefts = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + at - back);
      }

      // In the pairs, a 16-bit lane's low byte is the centre sample and its high byte the right
      // one. In the lefts, the high byte is the left sample.
      var first = upperPairs.reinterpretAsShorts();
      var second = lowerPairs.reinterpretAsShorts();
      var centres = first.and(LOW).add(second.and(LOW));
      var sides =
          first
              .lanewise(LSHR, 8)
              .add(second.lanewise(LSHR, 8))
              .add(upperLefts.reinterpretAsShorts().lanewise(LSHR, 8))
              .add(lowerLefts.reinterpretAsShorts().lanewise(LSHR, 8));
      var means =
          (ByteVector)
              centres
                  .add(centres)
                  .add(sides)
                  .add(bias)
                  .lanewise(LSHR, 3)
                  .convertShape(S2B, HALF, 0);
      if (to != null) {
        means.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        means.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
