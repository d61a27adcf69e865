package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Merges pairs twice over. */
record VectorMerge4(int width) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    Port target = rows.target();
    MemorySegment to = target.segment();
    long out = target.at();
    var left = ByteVector.fromArray(BYTES, Lanes.ZIP, 0);
    var right = ByteVector.fromArray(BYTES, Lanes.ZIP, STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var c = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var d = ByteVector.fromArray(BYTES, memory, in[3] + x);
      var evenLeft = left.selectFrom(a, c);
      var evenRight = right.selectFrom(a, c);
      var oddLeft = left.selectFrom(b, d);
      var oddRight = right.selectFrom(b, d);
      var p0 = left.selectFrom(evenLeft, oddLeft);
      var p1 = right.selectFrom(evenLeft, oddLeft);
      var p2 = left.selectFrom(evenRight, oddRight);
      var p3 = right.selectFrom(evenRight, oddRight);
      if (to == null) {
        p0.intoArray(target.array(), (int) out + 4 * x);
        p1.intoArray(target.array(), (int) out + 4 * x + STEP);
        p2.intoArray(target.array(), (int) out + 4 * x + 2 * STEP);
        p3.intoArray(target.array(), (int) out + 4 * x + 3 * STEP);
      } else {
        p0.intoMemorySegment(to, out + 4L * x, ORDER);
        p1.intoMemorySegment(to, out + 4L * x + STEP, ORDER);
        p2.intoMemorySegment(to, out + 4L * x + 2L * STEP, ORDER);
        p3.intoMemorySegment(to, out + 4L * x + 3L * STEP, ORDER);
      }
    }
  }
}
