package dev.softvsp.ops;

/**
 * Sets up colour keying or luma keying, which changes the pixels of one colour, or the darkest.
 * Colours are {@code 0xAARRGGBB}, or alpha, Cr, Y, Cb. Alpha is never compared, and in YCbCr only Y
 * is.
 */
public sealed interface ColorKey {
  /** Pixels of this colour take its alpha. */
  record Transparent(int color) implements ColorKey {}

  /** Pixels of this colour take the replacement's colour and alpha. */
  record Replace(int color, int replacement) implements ColorKey {}

  /** Pixels whose Y (in RGB, whose G) is at most the threshold take this alpha. */
  record DarkLuma(int threshold, int alpha) implements ColorKey {
    /** Checks that both are 0 to 255. */
    public DarkLuma {
      Ranges.requireByte("threshold", threshold);
      Ranges.requireByte("alpha", alpha);
    }
  }
}
