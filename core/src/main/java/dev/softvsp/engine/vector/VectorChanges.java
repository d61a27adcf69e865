package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.deinterlace.Changes;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Takes differences in byte lanes, reading the other fields where they lie. */
record VectorChanges(int width) implements Streaming {
  private static final int LOW_BITS = 0x7F7F7F7F;

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, Changes.OWN, false);
  }

  @Override
  public void run(Rows rows, int y) {
    Port previous = rows.source(Changes.PREVIOUS_ABOVE);
    Port next = rows.source(Changes.NEXT_ABOVE);
    Port earlier = rows.source(Changes.EARLIER);
    Port later = rows.source(Changes.LATER);
    long previousLower = rows.source(Changes.PREVIOUS_BELOW).at();
    long nextLower = rows.source(Changes.NEXT_BELOW).at();
    MemorySegment previousMemory = previous.segment();
    MemorySegment nextMemory = next.segment();
    MemorySegment earlierMemory = earlier.segment();
    MemorySegment laterMemory = later.segment();
    byte[] memory = rows.memory();
    int own = rows.in()[Changes.OWN];
    int[] out = rows.out();
    boolean isNative = previousMemory != null;
    for (int x = 0; x < width; x += STEP) {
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
      var half = before.lanewise(XOR, after).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      var mean = before.or(after).sub(half.reinterpretAsBytes());
      var above = p0.lanewise(UMAX, n0).sub(p0.lanewise(UMIN, n0));
      var below = p1.lanewise(UMAX, n1).sub(p1.lanewise(UMIN, n1));
      half = above.lanewise(XOR, below).reinterpretAsInts().lanewise(LSHR, 1).and(LOW_BITS);
      now.lanewise(UMAX, mean)
          .sub(now.lanewise(UMIN, mean))
          .lanewise(SUADD, above.or(below).sub(half.reinterpretAsBytes()))
          .intoArray(memory, out[Changes.CHANGE] + x);
      p0.lanewise(UMAX, p1)
          .sub(p0.lanewise(UMIN, p1))
          .lanewise(UMIN, n0.lanewise(UMAX, n1).sub(n0.lanewise(UMIN, n1)))
          .intoArray(memory, out[Changes.DETAIL] + x);
      p1.intoArray(memory, out[Changes.PREVIOUS] + x);
      n1.intoArray(memory, out[Changes.NEXT] + x);
    }
  }
}
