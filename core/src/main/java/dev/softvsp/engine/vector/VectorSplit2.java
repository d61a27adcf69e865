package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LONGS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;

/** Pairs up the elements of two vectors within 64-bit lanes, and then shuffles each output once. */
final class VectorSplit2 implements Streaming {
  private final int width;
  private final int elementBits;
  private final long evens;
  private final byte[] unzip;

  VectorSplit2(Split2 twin) {
    width = twin.width();
    elementBits = Byte.SIZE * twin.elementBytes();
    evens = Lanes.evenElements(twin.elementBytes());
    unzip = Lanes.inverse(Lanes.zip(twin.elementBytes()));
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    int second = rows.out()[1];
    var order = ByteVector.fromArray(BYTES, unzip, 0);
    var even = LongVector.broadcast(LONGS, evens);
    var odd = even.not();
    for (int x = 0; x < width; x += STEP) {
      int at = 2 * x;
      ByteVector front;
      ByteVector back;
      if (from == null) {
        front = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at);
        back = ByteVector.fromArray(BYTES, source.array(), (int) source.at() + at + STEP);
      } else {
        front = ByteVector.fromMemorySegment(BYTES, from, source.at() + at, ORDER);
        back = ByteVector.fromMemorySegment(BYTES, from, source.at() + at + STEP, ORDER);
      }
      var a = front.reinterpretAsLongs();
      var b = back.reinterpretAsLongs();
      // Each holds an element of the front vector, then one of the back, and so on.
      var firsts = a.and(even).or(b.and(even).lanewise(LSHL, elementBits));
      var seconds = a.and(odd).lanewise(LSHR, elementBits).or(b.and(odd));
      order.selectFrom(seconds.reinterpretAsBytes()).intoArray(rows.memory(), second + x);
      var first = order.selectFrom(firsts.reinterpretAsBytes());
      if (to == null) {
        first.intoArray(target.array(), (int) target.at() + x);
      } else {
        first.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
