package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.Halve;

/**
 * Halves R, G and B and converts them to Cb Cr pairs, as three halvings and two dots would. The
 * inputs are the upper and lower row of each channel in turn.
 */
public record RgbToPairs(Halve halve, Dot cb, Dot cr) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < halve.width(); x++) {
      runAt(rows, x);
    }
  }

  /** Computes one pair. */
  public void runAt(Rows rows, int x) {
    int red = halve.meanAt(rows, 0, x);
    int green = halve.meanAt(rows, 2, x);
    int blue = halve.meanAt(rows, 4, x);
    rows.memory()[rows.out()[0] + 2 * x] = (byte) cb.of(red, green, blue);
    rows.memory()[rows.out()[0] + 2 * x + 1] = (byte) cr.of(red, green, blue);
  }
}
