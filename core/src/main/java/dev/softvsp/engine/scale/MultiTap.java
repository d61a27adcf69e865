package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import java.util.Arrays;

/**
 * Filters down and then across, with any number of taps. The values in between are floats, so
 * nothing is rounded or clipped until the end; Java defines their arithmetic to the bit.
 *
 * <p>Scratch holds the row filtered down, from index 0, then rows filtered across.
 */
public record MultiTap(int inputWidth, Taps columns, Taps rows) implements Kernel {
  /** Where in scratch the {@code n}th row filtered across starts. */
  public int filteredAt(int n) {
    // The vector twin spreads a row out, by at most the input's width.
    return (n + 1) * (inputWidth + columns.count() + Rows.SLACK) + n * columns.outputs();
  }

  @Override
  public int scratchLength() {
    return filteredAt(1);
  }

  @Override
  public void run(Rows work, int y) {
    down(work, 0, y);
    across(work.scratch(), filteredAt(0));
    store(work, 0);
  }

  void down(Rows work, int firstInput, int y) {
    byte[] memory = work.memory();
    float[] scratch = work.scratch();
    Arrays.fill(scratch, 0, inputWidth, 0);
    for (int tap = 0; tap < rows.count(); tap++) {
      int in = work.in()[firstInput + tap];
      float weight = rows.weights()[y * rows.count() + tap];
      for (int x = 0; x < inputWidth; x++) {
        scratch[x] += (memory[in + x] & 0xFF) * weight;
      }
    }
  }

  void across(float[] scratch, int to) {
    int count = columns.count();
    float[] weights = columns.weights();
    for (int x = 0; x < columns.outputs(); x++) {
      int first = columns.first()[x];
      float sum = 0;
      for (int tap = 0; tap < count; tap++) {
        sum += scratch[first + tap] * weights[x * count + tap];
      }
      scratch[to + x] = sum;
    }
  }

  void store(Rows work, int output) {
    int from = filteredAt(0);
    int out = work.out()[output];
    for (int x = 0; x < columns.outputs(); x++) {
      work.memory()[out + x] = Rounding.toByte(work.scratch()[from + x]);
    }
  }
}
