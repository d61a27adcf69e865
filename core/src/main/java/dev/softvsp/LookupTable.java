package dev.softvsp;

import dev.softvsp.frame.ColorFamily;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * Maps each colour channel through its own 1D look-up table, as the R-Car VSP's LUT unit does.
 * Immutable.
 */
public final class LookupTable {
  private static final int ENTRIES = 256;

  private final ColorFamily family;
  private final int[] words;

  private LookupTable(ColorFamily family, int[] words) {
    this.family = Objects.requireNonNull(family, "family");
    this.words = words;
  }

  /**
   * Tabulates three functions of 0 to 255, for (R, G, B), (Cr, Y, Cb) or (H, S, V). Their results
   * are clamped to 0 to 255.
   */
  public static LookupTable of(
      ColorFamily family, IntUnaryOperator first, IntUnaryOperator second, IntUnaryOperator third) {
    int[] words = new int[ENTRIES];
    for (IntUnaryOperator function : List.of(first, second, third)) {
      Arrays.setAll(words, i -> (words[i] << 8) | Math.clamp(function.applyAsInt(i), 0, 255));
    }
    return new LookupTable(family, words);
  }

  /** Takes 256 words as V4L2 has them: the first channel in bits 23 to 16, the third in 7 to 0. */
  public static LookupTable ofWords(ColorFamily family, int[] words) {
    if (words.length != ENTRIES) {
      throw new IllegalArgumentException("a look-up table has 256 words, but got " + words.length);
    }
    return new LookupTable(family, words.clone());
  }

  ColorFamily family() {
    return family;
  }

  int[] words() {
    return words;
  }
}
