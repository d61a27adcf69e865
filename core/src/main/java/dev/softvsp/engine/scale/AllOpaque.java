package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Gives one byte, the AND of a row's alpha: 255 only if the row is opaque. */
public record AllOpaque(int width, int pixelBytes, int alphaByte) implements Kernel {
  /** Gives one byte: 1 if the rows behind all its inputs are opaque, otherwise 0. */
  record AllRows() implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      int all = -1;
      for (int in : rows.in()) {
        all &= rows.memory()[in];
      }
      rows.memory()[rows.out()[0]] = (byte) (all == -1 ? 1 : 0);
    }
  }

  @Override
  public void run(Rows rows, int y) {
    int all = -1;
    int in = rows.in()[0];
    for (int x = alphaByte; x < width; x += pixelBytes) {
      all &= rows.memory()[in + x];
    }
    rows.memory()[rows.out()[0]] = (byte) all;
  }
}
