package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.Halve;

/**
 * The first half of converting four-byte RGB to subsampled YCbCr. It gives luma, and for each of R,
 * G and B a row of 16-bit sums: the horizontal half of a {@link Halve}.
 *
 * @param order the byte of a pixel that holds R, G and B
 */
public record PixelsToLuma(int[] order, Luma luma, int leftReach) implements Kernel {
  /** The number of sums in a row. */
  public int pairs() {
    return Math.ceilDiv(luma.width(), 2);
  }

  @Override
  public void run(Rows rows, int y) {
    int in = rows.in()[0];
    luma.run(rows, in + order[0], in + order[1], in + order[2], 4);
    for (int pair = 0; pair < pairs(); pair++) {
      sum(rows, pair);
    }
  }

  /** Computes one sum of each channel. */
  public void sum(Rows rows, int pair) {
    byte[] memory = rows.memory();
    int right = Math.min(2 * pair + 1, luma.width() - 1);
    int left = Math.min(Math.max(2 * (pair - leftReach) + 1, 0), right);
    for (int channel = 0; channel < order.length; channel++) {
      int in = rows.in()[0] + order[channel];
      int sum =
          (memory[in + 4 * left] & 0xFF)
              + 2 * (memory[in + 8 * pair] & 0xFF)
              + (memory[in + 4 * right] & 0xFF);
      Words.set(memory, rows.out()[1 + channel], pair, sum);
    }
  }
}
