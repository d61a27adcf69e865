package dev.softvsp.cli.inspect;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.RawCoding;
import java.nio.CharBuffer;

/** Gathers how alike neighbouring samples are, from which a dump's form can be guessed. */
final class SampleSurvey {
  /** The rows of one band. */
  static final int ROWS = 4;

  /** Colour filters make adjacent samples differ by more than this times those of one colour. */
  private static final double FILTERED = 1.1;

  private double sameColor;
  private double adjacent;
  private double distant;
  private double fallingDiagonal;
  private double risingDiagonal;
  private int largest;

  void add(CharBuffer samples, int width) {
    for (int x = 0; x + 3 < width; x += 2) {
      for (int at : new int[] {x, x + 1, width + x, width + x + 1}) {
        sameColor += (gap(samples, at, at + 2) + gap(samples, at, at + 2 * width)) / 2;
        adjacent += (gap(samples, at, at + 1) + gap(samples, at, at + width)) / 2;
        distant += gap(samples, at, at - x + (x + width / 6 * 2) % (width - 2));
        largest = Math.max(largest, samples.get(at));
      }
      fallingDiagonal += gap(samples, x, width + x + 1);
      risingDiagonal += gap(samples, x + 1, width + x);
    }
  }

  /** The root keeps a few sharp edges from outweighing the rest. */
  private static double gap(CharBuffer samples, int first, int second) {
    return Math.sqrt(Math.abs(samples.get(first) - samples.get(second)));
  }

  /** How unlike neighbours of one colour are, relative to distant ones: 1 for noise or a blank. */
  double disorder() {
    // A wrong width can keep each colour's rows in step, but it parts the two greens of a square.
    double greens = 4 * Math.min(risingDiagonal, fallingDiagonal);
    return distant == 0 ? 1 : (sameColor + greens) / (2 * distant);
  }

  /** The greens lie on the diagonal that agrees best. Content cannot tell red from blue. */
  Mosaic mosaic(boolean mayBeMono) {
    if (mayBeMono && adjacent < FILTERED * sameColor) {
      return Mosaic.MONO;
    }
    return risingDiagonal <= fallingDiagonal ? Mosaic.BGGR : Mosaic.GBRG;
  }

  /** A Pi 5 shifts samples to the top of their words; earlier ones leave them at the bottom. */
  RawCoding unpackedCoding() {
    return largest < 1 << 10
        ? RawCoding.BITS_10
        : largest < 1 << 12 ? RawCoding.BITS_12 : RawCoding.BITS_16;
  }
}
