package dev.softvsp.cli.inspect;

import dev.softvsp.cli.sensor.Camera;
import dev.softvsp.cli.sensor.WordDepths;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.RawCoding;
import java.util.List;

/**
 * Gathers how alike neighbouring samples are, from which a dump's form can be guessed. Single
 * samples show a wrong coding. The means of runs show a wrong width, even through a dim frame's
 * noise.
 */
final class SampleSurvey {
  /** The rows of one band. */
  static final int ROWS = 4;

  /** The runs in a row. A width that is 2 or 3 times too great repeats after a whole number. */
  private static final int RUNS = 24;

  private static final int PLACES = 4;

  /** Colour filters make adjacent runs differ by more than this times the two greens. */
  private static final double FILTERED = 1.25;

  private double across;
  private double down;
  private long samples;
  private double sameColor;
  private double adjacent;
  private double aThirdAway;
  private double halfAway;
  private double fallingDiagonal;
  private double risingDiagonal;
  private double darkest = Double.MAX_VALUE;
  private int largest;
  private int usedBits;

  void add(char[] band, int width) {
    for (int x = 0; x + 2 < width; x += 3) {
      across += gap(band[x], band[x + 2]);
      down += gap(band[x], band[x + 2 * width]);
      samples++;
    }
    double[][] upper = runs(band, 0, width);
    double[][] lower = runs(band, 2 * width, width);
    for (int run = 0; run < RUNS; run++) {
      double[] square = upper[run];
      for (int place = 0; place < PLACES; place++) {
        sameColor += gap(square[place], lower[run][place]) / PLACES;
        darkest = Math.min(darkest, square[place]);
      }
      adjacent += (gap(square[0], square[1]) + gap(square[2], square[3])) / 2;
      fallingDiagonal += gap(square[0], square[3]);
      risingDiagonal += gap(square[1], square[2]);
      aThirdAway += gap(light(square), light(upper[(run + RUNS / 3) % RUNS]));
      halfAway += gap(light(square), light(upper[(run + RUNS / 2) % RUNS]));
    }
  }

  /** Returns the mean of each place of the 2x2 square, in each run of a pair of rows. */
  private double[][] runs(char[] band, int start, int width) {
    double[][] means = new double[RUNS][PLACES];
    int squares = width / 2 / RUNS;
    for (int run = 0; run < RUNS; run++) {
      for (int place = 0; place < PLACES; place++) {
        int first = start + place / 2 * width + run * width / 2 / RUNS * 2 + place % 2;
        int sum = 0;
        for (int at = first; at < first + 2 * squares; at += 2) {
          sum += band[at];
          largest = Math.max(largest, band[at]);
          usedBits |= band[at];
        }
        means[run][place] = (double) sum / squares;
      }
    }
    return means;
  }

  /** Half the sum of four has the noise of one. */
  private static double light(double[] square) {
    return (square[0] + square[1] + square[2] + square[3]) / 2;
  }

  /** The root keeps a few sharp edges from outweighing the rest. */
  private static double gap(double first, double second) {
    return Math.sqrt(Math.abs(first - second));
  }

  /** How unlike neighbours of one colour are, relative to distant ones: 1 for noise or a blank. */
  double disorder() {
    // A wrong width can keep each colour's rows in step, but it parts the two greens of a square.
    double distant = Math.min(aThirdAway, halfAway);
    return distant == 0 ? 1 : (sameColor + greens()) / (2 * distant);
  }

  private double greens() {
    return Math.min(risingDiagonal, fallingDiagonal);
  }

  /** The root of the usual step between single samples of one colour. */
  double roughness() {
    return (across + down) / (2 * samples);
  }

  /** Whether samples follow those above nearly as well as those beside, as no wrong stride's do. */
  boolean rowsLineUp() {
    return down <= 1.5 * across;
  }

  /** Whether one diagonal stands out, as it does under colour filters and in no video. */
  boolean isFiltered() {
    return adjacent > FILTERED * greens();
  }

  /** The mean of the darkest run. */
  double darkest() {
    return darkest;
  }

  /** The greens lie on the diagonal that agrees best. Content cannot tell red from blue. */
  Mosaic mosaic(Camera camera) {
    if (!camera.mayBeColor() || (camera.mayBeMono() && !isFiltered())) {
      return Mosaic.MONO;
    }
    // Without a clear sign, take the order that Pi cameras usually deliver.
    return risingDiagonal <= 1.1 * fallingDiagonal ? Mosaic.BGGR : Mosaic.GBRG;
  }

  /** A Pi 5 shifts samples to the top of their words; earlier ones leave them at the bottom. */
  RawCoding unpackedCoding(Camera camera) {
    List<RawCoding> codings = WordDepths.holding(darkest, largest, usedBits, camera.black());
    if (camera.bits() == 10 && codings.contains(RawCoding.BITS_10)) {
      return RawCoding.BITS_10;
    }
    return codings.stream().filter(coding -> coding != RawCoding.BITS_14).findFirst().orElseThrow();
  }
}
