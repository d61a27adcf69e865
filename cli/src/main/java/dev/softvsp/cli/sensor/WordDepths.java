package dev.softvsp.cli.sensor;

import dev.softvsp.frame.RawCoding;
import java.util.ArrayList;
import java.util.List;

/** Guesses how many bits the samples in 16-bit words have. */
public final class WordDepths {
  private static final List<RawCoding> CODINGS =
      List.of(RawCoding.BITS_10, RawCoding.BITS_12, RawCoding.BITS_14, RawCoding.BITS_16);

  /** A Pi 5 shifts samples of at most 12 bits to the top of their words, which leaves these 0. */
  private static final int LOW_BITS = 0xF;

  /** Shadows lie within this share of black. */
  private static final double NEAR = 0.25;

  private WordDepths() {}

  /**
   * Returns the codings that hold some words, likeliest first: the one that puts the shadows at
   * black, and then the shallowest.
   *
   * @param usedBits the bits that are set in any word
   * @param black the black level, on a 16-bit scale
   */
  public static List<RawCoding> holding(double shadows, int largest, int usedBits, int black) {
    List<RawCoding> codings = new ArrayList<>();
    for (RawCoding coding : CODINGS) {
      if (largest < 1 << coding.bits()) {
        double level = shadows * (1 << (Short.SIZE - coding.bits()));
        boolean shifted = coding == RawCoding.BITS_16 && (usedBits & LOW_BITS) == 0;
        if (shifted && level >= (1 - NEAR) * black) {
          return List.of(coding);
        }
        codings.add(Math.abs(level - black) < NEAR * black ? 0 : codings.size(), coding);
      }
    }
    return codings;
  }
}
