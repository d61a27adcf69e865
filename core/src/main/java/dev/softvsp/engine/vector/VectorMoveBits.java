package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.bytes.MoveBits;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/** Shifts bytes two at a time; the mask removes what crosses from one into the other. */
record VectorMoveBits(MoveBits twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int out = rows.out()[0];
    Arrays.fill(memory, out, out + twin.width(), (byte) 0);
    for (int term = 0; term < twin.shifts().length; term++) {
      int in = rows.in()[term];
      int left = Math.max(0, twin.shifts()[term]);
      int right = Math.max(0, -twin.shifts()[term]);
      byte mask = (byte) twin.masks()[term];
      for (int x = 0; x < twin.width(); x += STEP) {
        ByteVector.fromArray(BYTES, memory, in + x)
            .reinterpretAsShorts()
            .lanewise(LSHL, left)
            .lanewise(LSHR, right)
            .reinterpretAsBytes()
            .and(mask)
            .or(ByteVector.fromArray(BYTES, memory, out + x))
            .intoArray(memory, out + x);
      }
    }
  }
}
