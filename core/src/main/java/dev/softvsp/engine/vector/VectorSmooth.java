package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.scale.Smooth;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** The twin's steps, on 32-bit lanes of four samples. */
record VectorSmooth(Smooth twin) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(twin.width(), 3, true);
  }

  @Override
  public void run(Rows rows, int y) {

    Port before = rows.source(0);
    Port centre = rows.source(1);
    Port after = rows.source(2);
    MemorySegment beforeMemory = before.segment();
    MemorySegment centreMemory = centre.segment();
    MemorySegment afterMemory = after.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    var ties = IntVector.broadcast(INTS, twin.ties());
    int width = twin.width();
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
      var sides = first.and(third).reinterpretAsInts().add(outer.lanewise(LSHR, 1).and(0x7F7F7F7F));

      // The mean of that and the centre, rounded up unless it is a tie that must not be.
      var inner = sides.lanewise(XOR, second.reinterpretAsInts());
      var smooth =
          sides
              .or(second.reinterpretAsInts())
              .sub(inner.lanewise(LSHR, 1).and(0x7F7F7F7F))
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
