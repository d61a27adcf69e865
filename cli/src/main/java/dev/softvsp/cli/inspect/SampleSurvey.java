package dev.softvsp.cli.inspect;

import dev.softvsp.cli.sensor.Camera;
import dev.softvsp.cli.sensor.WordDepths;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.RawCoding;
import java.util.List;

/**
 * Measures how similar neighbouring samples are, to guess a dump's format. Differences between
 * single samples reveal a wrong coding. Each row is also split into runs, whose means reveal a
 * wrong width even through a dim frame's noise.
 */
final class SampleSurvey {
  /** The rows of one band. */
  static final int ROWS = 4;

  /**
   * The runs in a row. It divides by 2 and 3, so that a width 2 or 3 times too great repeats after
   * a whole number of runs.
   */
  private static final int RUNS = 24;

  private static final int SITES = 4;

  /**
   * Under a Bayer filter, adjacent sites differ by more than this times as much as the two greens.
   */
  private static final double BAYER_CONTRAST = 1.25;

  private double horizontalGaps;
  private double verticalGaps;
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
      horizontalGaps += gap(band[x], band[x + 2]);
      verticalGaps += gap(band[x], band[x + 2 * width]);
      samples++;
    }
    double[][] upper = runs(band, 0, width);
    double[][] lower = runs(band, 2 * width, width);
    for (int run = 0; run < RUNS; run++) {
      double[] cell = upper[run];
      for (int site = 0; site < SITES; site++) {
        sameColor += gap(cell[site], lower[run][site]) / SITES;
        darkest = Math.min(darkest, cell[site]);
      }
      adjacent += (gap(cell[0], cell[1]) + gap(cell[2], cell[3])) / 2;
      fallingDiagonal += gap(cell[0], cell[3]);
      risingDiagonal += gap(cell[1], cell[2]);
      aThirdAway += gap(brightness(cell), brightness(upper[(run + RUNS / 3) % RUNS]));
      halfAway += gap(brightness(cell), brightness(upper[(run + RUNS / 2) % RUNS]));
    }
  }

  /** Returns the mean of each site of the 2x2 Bayer cell, in each run of a pair of rows. */
  private double[][] runs(char[] band, int start, int width) {
    double[][] means = new double[RUNS][SITES];
    int cells = width / 2 / RUNS;
    for (int run = 0; run < RUNS; run++) {
      for (int site = 0; site < SITES; site++) {
        int first = start + site / 2 * width + run * width / 2 / RUNS * 2 + site % 2;
        int sum = 0;
        for (int at = first; at < first + 2 * cells; at += 2) {
          sum += band[at];
          largest = Math.max(largest, band[at]);
          usedBits |= band[at];
        }
        means[run][site] = (double) sum / cells;
      }
    }
    return means;
  }

  /** Returns a cell's brightness, scaled so that its noise equals that of one site. */
  private static double brightness(double[] cell) {
    return (cell[0] + cell[1] + cell[2] + cell[3]) / 2;
  }

  /** The square root keeps a few sharp edges from outweighing the rest. */
  private static double gap(double first, double second) {
    return Math.sqrt(Math.abs(first - second));
  }

  /** How unlike neighbours of one colour are, relative to distant ones: 1 for noise or a blank. */
  double disorder() {
    // A wrong width can keep each colour's rows in step, but it makes the two greens of a cell
    // differ.
    double distant = Math.min(aThirdAway, halfAway);
    return distant == 0 ? 1 : (sameColor + greens()) / (2 * distant);
  }

  private double greens() {
    return Math.min(risingDiagonal, fallingDiagonal);
  }

  /** The mean square root of the difference between neighbouring samples of one colour. */
  double roughness() {
    return (horizontalGaps + verticalGaps) / (2 * samples);
  }

  /**
   * Whether vertical neighbours are nearly as similar as horizontal ones. With a wrong stride they
   * are not.
   */
  boolean rowsLineUp() {
    return verticalGaps <= 1.5 * horizontalGaps;
  }

  /** Whether one diagonal stands out, as it does under colour filters and in no video. */
  boolean hasBayerPattern() {
    return adjacent > BAYER_CONTRAST * greens();
  }

  /** The mean of the darkest run. */
  double darkest() {
    return darkest;
  }

  /** The greens lie on the diagonal that agrees best. Content cannot tell red from blue. */
  Mosaic mosaic(Camera camera) {
    if (!camera.mayBeColor() || (camera.mayBeMono() && !hasBayerPattern())) {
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
