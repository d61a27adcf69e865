package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.AllOpaque;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/** ANDs whole vectors, then the pixels that are left: here the slack must not count. */
final class VectorAllOpaque implements Kernel {
  private final AllOpaque twin;
  private final byte[] colorBytes;

  VectorAllOpaque(AllOpaque twin) {
    this.twin = twin;
    colorBytes = Lanes.table(1, i -> i % twin.pixelBytes() == twin.alphaByte() ? 0 : -1);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int whole = BYTES.loopBound(twin.width());
    var lanes = ByteVector.broadcast(BYTES, (byte) -1);
    for (int x = 0; x < whole; x += STEP) {
      lanes = lanes.and(ByteVector.fromArray(BYTES, memory, in + x));
    }
    int all = lanes.or(ByteVector.fromArray(BYTES, colorBytes, 0)).reduceLanes(VectorOperators.AND);
    for (int x = whole + twin.alphaByte(); x < twin.width(); x += twin.pixelBytes()) {
      all &= memory[in + x];
    }
    memory[rows.out()[0]] = (byte) all;
  }
}
