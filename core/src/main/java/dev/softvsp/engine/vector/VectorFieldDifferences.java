package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.deinterlace.FieldDifferences;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Takes differences in byte lanes, reading the other fields in place. */
record VectorFieldDifferences(int width) implements InPlaceVectorKernel {

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, FieldDifferences.OWN, false);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer previous = rows.source(FieldDifferences.PREVIOUS_ABOVE);
    RowPointer next = rows.source(FieldDifferences.NEXT_ABOVE);
    RowPointer earlier = rows.source(FieldDifferences.EARLIER);
    RowPointer later = rows.source(FieldDifferences.LATER);
    long previousLower = rows.source(FieldDifferences.PREVIOUS_BELOW).at();
    long nextLower = rows.source(FieldDifferences.NEXT_BELOW).at();
    MemorySegment previousMemory = previous.segment();
    MemorySegment nextMemory = next.segment();
    MemorySegment earlierMemory = earlier.segment();
    MemorySegment laterMemory = later.segment();
    byte[] memory = rows.memory();
    int own = rows.in()[FieldDifferences.OWN];
    int[] out = rows.out();
    boolean isNative = previousMemory != null;
    for (int x = 0; x < width; x += STEP) {
      // A sample in each byte lane: the missing rows above (0) and below (1), in the previous (p)
      // and next (n) fields, then this row two fields before and after.
      ByteVector p0;
      ByteVector p1;
      ByteVector n0;
      ByteVector n1;
      ByteVector before;
      ByteVector after;
      if (isNative) {
        p0 = ByteVector.fromMemorySegment(BYTES, previousMemory, previous.at() + x, ORDER);
        p1 = ByteVector.fromMemorySegment(BYTES, previousMemory, previousLower + x, ORDER);
        n0 = ByteVector.fromMemorySegment(BYTES, nextMemory, next.at() + x, ORDER);
        n1 = ByteVector.fromMemorySegment(BYTES, nextMemory, nextLower + x, ORDER);
        before = ByteVector.fromMemorySegment(BYTES, earlierMemory, earlier.at() + x, ORDER);
        after = ByteVector.fromMemorySegment(BYTES, laterMemory, later.at() + x, ORDER);
      } else {
        p0 = ByteVector.fromArray(BYTES, previous.array(), (int) previous.at() + x);
        p1 = ByteVector.fromArray(BYTES, previous.array(), (int) previousLower + x);
        n0 = ByteVector.fromArray(BYTES, next.array(), (int) next.at() + x);
        n1 = ByteVector.fromArray(BYTES, next.array(), (int) nextLower + x);
        before = ByteVector.fromArray(BYTES, earlier.array(), (int) earlier.at() + x);
        after = ByteVector.fromArray(BYTES, later.array(), (int) later.at() + x);
      }
      var now = ByteVector.fromArray(BYTES, memory, own + x);
      // A mean is (a | b) - ((a ^ b) >> 1), and an absolute difference is max - min.
      var half =
          before
              .lanewise(XOR, after)
              .reinterpretAsInts()
              .lanewise(LSHR, 1)
              .and(Swar.LOW_SEVEN_BITS);
      var mean = before.or(after).sub(half.reinterpretAsBytes());
      var above = p0.lanewise(UMAX, n0).sub(p0.lanewise(UMIN, n0));
      var below = p1.lanewise(UMAX, n1).sub(p1.lanewise(UMIN, n1));
      half =
          above.lanewise(XOR, below).reinterpretAsInts().lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS);
      now.lanewise(UMAX, mean)
          .sub(now.lanewise(UMIN, mean))
          .lanewise(SUADD, above.or(below).sub(half.reinterpretAsBytes()))
          .intoArray(memory, out[FieldDifferences.CHANGE] + x);
      // Detail: the smaller of the two fields' vertical differences.
      p0.lanewise(UMAX, p1)
          .sub(p0.lanewise(UMIN, p1))
          .lanewise(UMIN, n0.lanewise(UMAX, n1).sub(n0.lanewise(UMIN, n1)))
          .intoArray(memory, out[FieldDifferences.DETAIL] + x);
      p1.intoArray(memory, out[FieldDifferences.PREVIOUS] + x);
      n1.intoArray(memory, out[FieldDifferences.NEXT] + x);
    }
  }
}
