package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.AllOpaque;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/** ANDs whole vectors, then the bytes that are left: here the slack must not count. */
record VectorAllOpaque(AllOpaque twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int whole = BYTES.loopBound(twin.width());
    var lanes = ByteVector.broadcast(BYTES, (byte) -1);
    for (int x = 0; x < whole; x += STEP) {
      lanes = lanes.and(ByteVector.fromArray(BYTES, memory, in + x));
    }
    int all = lanes.reduceLanes(VectorOperators.AND);
    for (int x = whole; x < twin.width(); x++) {
      all &= memory[in + x];
    }
    memory[rows.out()[0]] = (byte) all;
  }
}
