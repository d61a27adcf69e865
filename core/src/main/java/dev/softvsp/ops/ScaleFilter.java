package dev.softvsp.ops;

/** Chooses how the scaler (the VSP's UDS) finds a value between pixels. */
public enum ScaleFilter {
  /** The closest pixel. It makes no new colours. */
  NEAREST,
  /** The four closest pixels. Fast, but it aliases when shrinking to less than half. */
  BILINEAR,
  /**
   * A three-lobed Lanczos filter, widened when shrinking so that it low-passes. The default. To
   * shrink by 4 or more, the default convention first halves the picture, which is quicker. The
   * hardware convention has a shorter filter, with three taps, in its place.
   */
  MULTI_TAP
}
