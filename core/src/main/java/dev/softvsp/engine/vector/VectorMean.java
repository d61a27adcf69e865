package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** The bits that either byte has, less half of those that only one has. */
record VectorMean(int width) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    Port target = rows.target(0);
    MemorySegment to = target.segment();
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var half = a.lanewise(XOR, b).reinterpretAsInts().lanewise(LSHR, 1).and(0x7F7F7F7F);
      var mean = a.or(b).sub(half.reinterpretAsBytes());
      if (to == null) {
        mean.intoArray(target.array(), (int) target.at() + x);
      } else {
        mean.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
