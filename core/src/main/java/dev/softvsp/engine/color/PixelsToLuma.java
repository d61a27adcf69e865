package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.Halve;

/**
 * The first half of converting four-byte RGB to subsampled YCbCr. It gives luma, and for R - G and
 * B - G a row of 16-bit sums: the horizontal half of a {@link Halve}.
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

  /** Computes one sum of each difference. */
  public void sum(Rows rows, int pair) {
    int right = Math.min(2 * pair + 1, luma.width() - 1);
    int left = Math.min(Math.max(2 * (pair - leftReach) + 1, 0), right);
    int green = sum(rows, order[1], left, 2 * pair, right);
    Words.set(
        rows.memory(), rows.out()[1], pair, sum(rows, order[0], left, 2 * pair, right) - green);
    Words.set(
        rows.memory(), rows.out()[2], pair, sum(rows, order[2], left, 2 * pair, right) - green);
  }

  private static int sum(Rows rows, int channel, int left, int centre, int right) {
    byte[] memory = rows.memory();
    int in = rows.in()[0] + channel;
    return (memory[in + 4 * left] & 0xFF)
        + 2 * (memory[in + 4 * centre] & 0xFF)
        + (memory[in + 4 * right] & 0xFF);
  }
}
