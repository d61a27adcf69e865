package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Interpolates between byte {@code first[x]} and {@code fractions[x]} 256ths of the next pixel's.
 */
public record MixColumns(int[] first, int pixelBytes, int[] fractions, int bias) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int out = rows.out()[0];
    for (int x = 0; x < first.length; x++) {
      int left = in + first[x];
      memory[out + x] = MixRows.mix(memory[left], memory[left + pixelBytes], fractions[x], bias);
    }
  }
}
