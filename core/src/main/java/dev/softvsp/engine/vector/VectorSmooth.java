package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.scale.Smooth;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** The plain kernel's steps, on 32-bit lanes of four samples. */
record VectorSmooth(Smooth plain) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(plain.width(), 3, true);
  }

  @Override
  public void run(KernelRows rows, int y) {

    RowPointer before = rows.source(0);
    RowPointer centre = rows.source(1);
    RowPointer after = rows.source(2);
    MemorySegment beforeMemory = before.segment();
    MemorySegment centreMemory = centre.segment();
    MemorySegment afterMemory = after.segment();
    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    var ties = IntVector.broadcast(INTS, plain.ties());
    int width = plain.width();
    for (int x = 0; x < width; x += STEP) {
      ByteVector first;
      ByteVector second;
      ByteVector third;
      if (beforeMemory != null) {
        first = ByteVector.fromMemorySegment(BYTES, beforeMemory, before.at() + x, ORDER);
        second = ByteVector.fromMemorySegment(BYTES, centreMemory, centre.at() + x, ORDER);
        third = ByteVector.fromMemorySegment(BYTES, afterMemory, after.at() + x, ORDER);
      } else {
        first = ByteVector.fromArray(BYTES, before.array(), (int) before.at() + x);
        second = ByteVector.fromArray(BYTES, centre.array(), (int) centre.at() + x);
        third = ByteVector.fromArray(BYTES, after.array(), (int) after.at() + x);
      }

      // The mean of the sides, rounded down.
      var outer = first.reinterpretAsInts().lanewise(XOR, third.reinterpretAsInts());
      var sides =
          first
              .and(third)
              .reinterpretAsInts()
              .add(outer.lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS));

      // The mean of that and the centre, rounded up, less 1 for a tie if ties round down.
      var inner = sides.lanewise(XOR, second.reinterpretAsInts());
      var smooth =
          sides
              .or(second.reinterpretAsInts())
              .sub(inner.lanewise(LSHR, 1).and(Swar.LOW_SEVEN_BITS))
              .sub(inner.and(outer.not()).and(ties))
              .reinterpretAsBytes();
      if (to != null) {
        smooth.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        smooth.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
