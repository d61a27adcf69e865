package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Selects each half of the output from both inputs. */
record VectorMerge2(int width) implements Streaming {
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
      var p0 = left.selectFrom(a, b);
      var p1 = right.selectFrom(a, b);
      if (to == null) {
        p0.intoArray(target.array(), (int) out + 2 * x);
        p1.intoArray(target.array(), (int) out + 2 * x + STEP);
      } else {
        p0.intoMemorySegment(to, out + 2L * x, ORDER);
        p1.intoMemorySegment(to, out + 2L * x + STEP, ORDER);
      }
    }
  }
}
