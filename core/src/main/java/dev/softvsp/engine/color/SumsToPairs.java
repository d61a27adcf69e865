package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** The second half after {@link PixelsToLuma}: from an upper and a lower row's sums to Cb Cr. */
public record SumsToPairs(Dot cb, Dot cr) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    int out = rows.out()[0];
    for (int x = 0; x < cb.width(); x++) {
      int red = mean(rows, 0, x);
      int green = mean(rows, 1, x);
      int blue = mean(rows, 2, x);
      rows.memory()[out + 2 * x] = (byte) cb.of(red, green, blue);
      rows.memory()[out + 2 * x + 1] = (byte) cr.of(red, green, blue);
    }
  }

  private static int mean(Rows rows, int channel, int x) {
    int upper = Words.get(rows.memory(), rows.in()[channel], x);
    int lower = Words.get(rows.memory(), rows.in()[3 + channel], x);
    return ((upper + lower + 4) >> 3) & 0xFF;
  }
}
