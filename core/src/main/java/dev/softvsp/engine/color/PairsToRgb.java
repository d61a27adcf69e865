package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Converts luma, and Cb Cr pairs that two pixels share, to R, G and B, as three dots would. */
public record PairsToRgb(Dot red, Dot green, Dot blue) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    run(rows, red, rows.out()[0], 1);
    run(rows, green, rows.out()[1], 1);
    run(rows, blue, rows.out()[2], 1);
  }

  static void run(Rows rows, Dot dot, int out, int step) {
    byte[] memory = rows.memory();
    int luma = rows.in()[0];
    int pairs = rows.in()[1];
    for (int x = 0; x < dot.width(); x++) {
      int pair = pairs + (x & ~1);
      memory[out + x * step] =
          (byte) dot.of(memory[pair + 1] & 0xFF, memory[luma + x] & 0xFF, memory[pair] & 0xFF);
    }
  }
}
