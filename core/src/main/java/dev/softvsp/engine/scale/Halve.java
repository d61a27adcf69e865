package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Averages two rows to half their width, for chroma.
 *
 * @param leftReach 1 if an output lies on its even column (weights 1 2 1), 0 if between two (1 1)
 * @param bias what is added to the sum of eight weights before it is divided
 */
public record Halve(int inputWidth, int leftReach, int bias) implements Kernel {
  public int width() {
    return Math.ceilDiv(inputWidth, 2);
  }

  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < width(); x++) {
      runAt(rows, x);
    }
  }

  /** Computes one output. */
  public void runAt(Rows rows, int x) {
    byte[] memory = rows.memory();
    int upper = rows.in()[0];
    int lower = rows.in()[1];
    int right = Math.min(2 * x + 1, inputWidth - 1);
    int left = Math.min(Math.max(2 * (x - leftReach) + 1, 0), right);
    int sum =
        (memory[upper + left] & 0xFF)
            + (memory[lower + left] & 0xFF)
            + 2 * ((memory[upper + 2 * x] & 0xFF) + (memory[lower + 2 * x] & 0xFF))
            + (memory[upper + right] & 0xFF)
            + (memory[lower + right] & 0xFF);
    memory[rows.out()[0] + x] = (byte) ((sum + bias) >> 3);
  }
}
