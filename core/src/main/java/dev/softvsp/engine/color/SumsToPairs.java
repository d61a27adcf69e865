package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * The second half after {@link PixelsToLuma}: from an upper and a lower row's sums to Cb Cr. The
 * weights of R, G and B in chroma add up to 0, so R - G and B - G are all that it needs.
 */
public record SumsToPairs(int pairs, Weights cb, Weights cr) implements Kernel {
  /** A weight's bits above these give 128ths of a level. */
  public static final int CUT = 6;

  private static final int FINE = (1 << CUT) - 1;
  private static final int FRACTION = 7 + CUT;

  /** What R - G and B - G count for in one channel. */
  public record Weights(int red, int blue) {
    static Weights approximating(double[] real) {
      return new Weights(
          (int) Math.round(real[0] * (1 << FRACTION)), (int) Math.round(real[2] * (1 << FRACTION)));
    }

    byte of(int redDifference, int blueDifference) {
      // Real differences never overflow the casts; they keep the twins equal on any bytes.
      int fine = (short) (redDifference * (red & FINE) + blueDifference * (blue & FINE)) >> CUT;
      int sum = (short) (redDifference * (red >> CUT) + blueDifference * (blue >> CUT) + fine + 64);
      return (byte) (Math.min(Math.max(sum >> 7, -128), 127) + 128);
    }
  }

  @Override
  public void run(Rows rows, int y) {
    int out = rows.out()[0];
    for (int x = 0; x < pairs; x++) {
      int red = mean(rows, 0, x);
      int blue = mean(rows, 1, x);
      rows.memory()[out + 2 * x] = cb.of(red, blue);
      rows.memory()[out + 2 * x + 1] = cr.of(red, blue);
    }
  }

  private static int mean(Rows rows, int difference, int x) {
    int upper = Words.get(rows.memory(), rows.in()[difference], x);
    int lower = Words.get(rows.memory(), rows.in()[2 + difference], x);
    return (short) (upper + lower + 4) >> 3;
  }
}
