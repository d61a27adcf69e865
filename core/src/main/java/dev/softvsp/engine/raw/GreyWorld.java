package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.ops.Development;

/** Finds the white balance at which a scene averages to grey. */
public final class GreyWorld {
  private static final int OVEREXPOSED = 0xF800;
  private static final double LARGEST_GAIN = 8;

  /** The samples in a 2x2 square. */
  private static final int SQUARE = 4;

  private GreyWorld() {}

  /** The rows that are looked at: every other pair is plenty. */
  public static Line sampleOf(Line words) {
    return words.selectRows(2 * Math.ceilDiv(words.height() - 1, 4), y -> y / 2 * 4 + y % 2);
  }

  /** Takes the words of {@link #sampleOf}. */
  public static Development balance(byte[] words, int width, Mosaic mosaic, Development settings) {
    long[] totals = new long[SQUARE + 1];
    for (int upper = 0; upper < words.length; upper += 4 * width) {
      addSquares(words, upper, upper + 2 * width, width / 2, totals);
    }
    double[] sums = new double[SQUARE];
    for (int place = 0; place < SQUARE; place++) {
      int site = Sites.at(mosaic, place % 2, place / 2);
      sums[site] = totals[place] - totals[SQUARE] * settings.blackLevels().get(site);
    }

    double green = (sums[1] + sums[2]) / 2;
    return settings.withGains(gain(green, sums[Sites.RED]), gain(green, sums[Sites.BLUE]));
  }

  /** Adds each place of the squares that are not overexposed, and then their count. */
  private static void addSquares(byte[] words, int upper, int lower, int squares, long[] totals) {
    for (int i = 0; i < squares; i++) {
      int above = Swar.get(words, upper + 4 * i);
      int below = Swar.get(words, lower + 4 * i);
      int brightest =
          Math.max(Math.max(above & 0xFFFF, above >>> 16), Math.max(below & 0xFFFF, below >>> 16));
      if (brightest < OVEREXPOSED) {
        totals[0] += above & 0xFFFF;
        totals[1] += above >>> 16;
        totals[2] += below & 0xFFFF;
        totals[3] += below >>> 16;
        totals[SQUARE]++;
      }
    }
  }

  private static double gain(double green, double other) {
    return green > 0 && other > 0 ? Math.clamp(green / other, 1 / LARGEST_GAIN, LARGEST_GAIN) : 1;
  }
}
