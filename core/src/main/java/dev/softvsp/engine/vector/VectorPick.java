package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Gathers each run of columns with one selection. */
final class VectorPick implements Kernel {
  private final Blocks blocks;
  private final byte[] indexes;

  VectorPick(Pick twin) {
    int[] columns = Blocks.bytesOf(twin.starts(), twin.pixelBytes());
    blocks = Blocks.of(columns, STEP, STEP);
    indexes = blocks.byteIndexes(columns);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] windows = blocks.windows();
    int[] outputs = blocks.outputs();
    int in = rows.in()[0];
    int out = rows.out()[0];
    for (int b = 0; b < windows.length; b++) {
      var window = ByteVector.fromArray(BYTES, memory, in + windows[b]);

      ByteVector.fromArray(BYTES, indexes, b * STEP)
          .selectFrom(window)
          .intoArray(memory, out + outputs[b]);
    }
  }
}
