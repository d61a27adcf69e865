package dev.softvsp.engine.raw;

import dev.softvsp.frame.RawCoding;

/**
 * PiSP's curve from a companded value to a sample. It is convex, so it is the maximum of its
 * straight segments, or chords. Chord {@code i} is {@code (value - starts[i])} times {@code 2^(i -
 * 4)}, and at least 0.
 */
public record Companding(int[] starts) {
  /** The chord whose slope is 1. */
  public static final int LEVEL_CHORD = 4;

  private static final int UNUSED = 0xFFFF;

  static Companding of(RawCoding coding) {
    return new Companding(
        switch (coding) {
          case COMP2 -> new int[] {0, 0x800, 0x1000, 0x2000, 0x4000, 0x8000};
          case COMP3 -> new int[] {UNUSED, UNUSED, 0, 0x2000, 0x4000, 0x8000};
          default -> new int[] {UNUSED, UNUSED, UNUSED, UNUSED, 0, UNUSED};
        });
  }

  /**
   * The inverse of {@link Decompand}. The curve bends only at quantiser levels, so rounding the
   * companded value also gives the nearest sample.
   */
  int compress(int sample) {
    int value = 0xFFFF;
    for (int chord = 0; chord < starts.length; chord++) {
      value = Math.min(value, starts[chord] + (sample << LEVEL_CHORD >> chord));
    }
    return value;
  }
}
