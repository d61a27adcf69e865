package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Subtracts black, applies gain and clips at white; both are given for each place of a 2x2 square.
 */
public record Balance(int width, float[] blacks, float[] gains) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < width; x++) {
      int place = 2 * (y & 1) + (x & 1);
      float value = (Words.get(rows.memory(), rows.in()[0], x) - blacks[place]) * gains[place];
      Words.set(rows.memory(), rows.out()[0], x, Developer.clip(value));
    }
  }
}
