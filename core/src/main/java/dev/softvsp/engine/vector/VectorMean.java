package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Averages in byte lanes as {@code (a | b) - ((a ^ b) >> 1)}, which cannot overflow. */
record VectorMean(int width) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 2, true);
  }

  @Override
  public void run(KernelRows rows, int y) {

    RowPointer upper = rows.source(0);
    RowPointer lower = rows.source(1);
    MemorySegment upperMemory = upper.segment();
    MemorySegment lowerMemory = lower.segment();
    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    for (int x = 0; x < width; x += STEP) {
      ByteVector above;
      ByteVector below;
      if (upperMemory != null) {
        above = ByteVector.fromMemorySegment(BYTES, upperMemory, upper.at() + x, ORDER);
        below = ByteVector.fromMemorySegment(BYTES, lowerMemory, lower.at() + x, ORDER);
      } else {
        above = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + x);
        below = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + x);
      }

      var half =
          above.lanewise(XOR, below).reinterpretAsInts().lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS);
      var mean = above.or(below).sub(half.reinterpretAsBytes());
      if (to != null) {
        mean.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        mean.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
