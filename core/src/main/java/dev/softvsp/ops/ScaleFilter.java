package dev.softvsp.ops;

/**
 * Chooses the interpolation for resizing, which in the R-Car VSP is the up-down scaler's (UDS).
 * Later releases may add constants.
 */
public enum ScaleFilter {
  /** Nearest neighbour. It makes no new colours. */
  NEAREST,
  /**
   * Bilinear interpolation of the four closest pixels. Fast, but it aliases when shrinking to less
   * than half.
   */
  BILINEAR,
  /**
   * A three-lobed Lanczos filter, widened when shrinking so that it low-passes. The default. To
   * shrink by 4 or more, the default convention first halves the picture, which is quicker. The
   * hardware convention has a shorter filter, with three taps, in its place.
   */
  MULTI_TAP
}
