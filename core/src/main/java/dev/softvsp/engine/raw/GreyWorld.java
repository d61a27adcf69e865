package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.ops.Development;

/** Finds the white balance at which a scene averages to grey. */
public final class GreyWorld {
  private static final int OVEREXPOSED = 0xF800;
  private static final double LARGEST_GAIN = 8;

  private GreyWorld() {}

  public static Development balance(byte[] words, int width, Mosaic mosaic, Development settings) {
    double[] sums = new double[4];
    int[] square = new int[4];
    // Every other pair of rows is plenty.
    for (int y = 0; mosaic != Mosaic.MONO && y + 1 < words.length / (2 * width); y += 4) {
      for (int x = 0; x + 1 < width; x += 2) {
        int brightest = 0;
        for (int i = 0; i < square.length; i++) {
          square[i] = Words.get(words, 2 * width * (y + i / 2), x + i % 2);
          brightest = Math.max(brightest, square[i]);
        }
        for (int i = 0; brightest < OVEREXPOSED && i < square.length; i++) {
          int site = Sites.at(mosaic, i % 2, i / 2);
          sums[site] += square[i] - settings.blackLevels().get(site);
        }
      }
    }
    double green = (sums[1] + sums[2]) / 2;
    return settings.withGains(gain(green, sums[Sites.RED]), gain(green, sums[Sites.BLUE]));
  }

  private static double gain(double green, double other) {
    return green > 0 && other > 0 ? Math.clamp(green / other, 1 / LARGEST_GAIN, LARGEST_GAIN) : 1;
  }
}
