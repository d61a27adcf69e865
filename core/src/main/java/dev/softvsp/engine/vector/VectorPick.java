package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** Gathers each run of columns with one selection. */
final class VectorPick implements Kernel {
  private final ShuffleRuns shuffleRuns;
  private final byte[] indexes;

  VectorPick(Pick plain) {
    int[] columns = ShuffleRuns.bytesOf(plain.starts(), plain.pixelBytes());
    shuffleRuns = ShuffleRuns.of(columns, STEP, STEP);
    indexes = shuffleRuns.byteIndexes(columns);
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] windows = shuffleRuns.windows();
    int[] outputs = shuffleRuns.outputs();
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
