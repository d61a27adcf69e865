package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LONGS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.bytes.Merge2;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;

/** The steps of {@link VectorSplit2}, backwards. */
final class VectorMerge2 implements Streaming {
  private final int width;
  private final int elementBits;
  private final long evens;
  private final byte[] zip;

  VectorMerge2(Merge2 twin) {
    width = twin.width();
    elementBits = Byte.SIZE * twin.elementBytes();
    evens = Lanes.evenElements(twin.elementBytes());
    zip = Lanes.zip(twin.elementBytes());
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    byte[] memory = rows.memory();
    int firsts = rows.in()[0];
    int seconds = rows.in()[1];
    var order = ByteVector.fromArray(BYTES, zip, 0);
    var even = LongVector.broadcast(LONGS, evens);
    var odd = even.not();
    for (int x = 0; x < width; x += STEP) {
      // The even elements are for the front vector, and the odd ones for the back.
      var a =
          order.selectFrom(ByteVector.fromArray(BYTES, memory, firsts + x)).reinterpretAsLongs();
      var b =
          order.selectFrom(ByteVector.fromArray(BYTES, memory, seconds + x)).reinterpretAsLongs();
      var front = a.and(even).or(b.and(even).lanewise(LSHL, elementBits)).reinterpretAsBytes();
      var back = a.and(odd).lanewise(LSHR, elementBits).or(b.and(odd)).reinterpretAsBytes();
      int at = 2 * x;
      if (to == null) {
        front.intoArray(target.array(), (int) target.at() + at);
        back.intoArray(target.array(), (int) target.at() + at + STEP);
      } else {
        front.intoMemorySegment(to, target.at() + at, ORDER);
        back.intoMemorySegment(to, target.at() + at + STEP, ORDER);
      }
    }
  }
}
