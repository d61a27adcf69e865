package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.ops.Development;
import java.util.Arrays;

/**
 * Measures a scene for its white balance and exposure.
 *
 * @param words the rows of {@link #rowsOf}
 */
public record Metering(RawSamples samples, byte[] words) {
  private static final int OVEREXPOSED = 0xF800;
  private static final double LARGEST_BALANCE = 8;
  private static final double LARGEST_EXPOSURE = 256;

  /** The mean light that a camera's own exposure control aims at. */
  private static final double MID_GREY = 0.16;

  /** The share of a scene that brightening must not push past white. */
  private static final double UNCLIPPED = 0.99;

  /** Lens shading is taken as constant over this many 2x2 squares of a row. */
  private static final int RUN = 32;

  /** Exposure is measured on at most this many squares across, and as many down. */
  private static final int GRID = 256;

  /** The rows that are measured: every other pair. A picture of one row uses it twice. */
  public static Line rowsOf(RawSamples samples) {
    Line all = samples.words();
    return all.selectRows(
        2 * Math.max(1, Math.ceilDiv(all.height() - 1, 4)), y -> y / 2 * 4 + y % 2);
  }

  /** Sets the gains at which the scene averages to grey. */
  public Development greyWorld(Development settings) {
    float[] blacks = samples.blacks(settings);
    double[] sums = new double[3];
    long[] totals = new long[RawSamples.PLACES];
    int squares = samples.width() / 2;
    for (int pair = 0; pair < pairs(); pair++) {
      for (int first = 0; first < squares; first += RUN) {
        int run = Math.min(RUN, squares - first);
        int counted = addSquares(pair * 4 * samples.width() + 4 * first, run, totals);
        for (int place = 0; place < RawSamples.PLACES; place++) {
          sums[samples.color(place)] +=
              (totals[place] - (double) counted * blacks[place])
                  * shading(settings, place, 2 * first + run, pair);
        }
      }
    }
    double green = sums[1] / 2;
    return settings.withGains(balance(green, sums[0]), balance(green, sums[2]));
  }

  /** Sums each place of a run of squares, and returns how many were not overexposed. */
  private int addSquares(int upper, int squares, long[] totals) {
    Arrays.fill(totals, 0);
    int lower = upper + 2 * samples.width();
    int counted = 0;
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
        counted++;
      }
    }
    return counted;
  }

  private static double balance(double green, double other) {
    return green > 0 && other > 0
        ? Math.clamp(green / other, 1 / LARGEST_BALANCE, LARGEST_BALANCE)
        : 1;
  }

  /** Sets the exposure that brings a dim scene to mid-grey, as far as its highlights allow. */
  public Development autoExposure(Development settings) {
    float[] blacks = samples.blacks(settings);
    float[] gains = samples.gains(settings.withExposure(1), 1);
    int squares = samples.width() / 2;
    double[] peaks = new double[GRID * GRID];
    int counted = 0;
    int looked = 0;
    double total = 0;
    for (int pair = 0; pair < pairs(); pair += Math.ceilDiv(pairs(), GRID)) {
      for (int square = 0; square < squares; square += Math.ceilDiv(squares, GRID)) {
        int brightest = 0;
        double peak = 0;
        for (int place = 0; place < RawSamples.PLACES; place++) {
          int sample =
              Words.get(
                  words, (2 * pair + place / 2) * 2 * samples.width(), 2 * square + place % 2);
          double light =
              (sample - blacks[place]) * gains[place] * shading(settings, place, 2 * square, pair);
          brightest = Math.max(brightest, sample);
          peak = Math.max(peak, light);
          total += Math.min(light, 1) / RawSamples.PLACES;
        }
        looked++;
        if (brightest < OVEREXPOSED) {
          peaks[counted++] = peak;
        }
      }
    }
    if (counted == 0 || total <= 0) {
      return settings.withExposure(1);
    }
    Arrays.sort(peaks, 0, counted);
    double gain = Math.min(MID_GREY * looked / total, 1 / peaks[(int) (UNCLIPPED * counted)]);
    return settings.withExposure(Math.clamp(gain, 1, LARGEST_EXPOSURE));
  }

  private int pairs() {
    return words.length / (4 * samples.width());
  }

  private double shading(Development settings, int place, int column, int pair) {
    SensorWindow window = samples.window();
    return settings
        .shading()
        .gain(samples.color(place), window.across(column), window.down(4 * pair));
  }
}
