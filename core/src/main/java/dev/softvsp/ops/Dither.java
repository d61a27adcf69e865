package dev.softvsp.ops;

/**
 * Chooses the pattern that hides banding when colours lose bits. Neither changes with time. Later
 * releases may add constants.
 */
public enum Dither {
  /** An 8x8 Bayer matrix: even, with a visible cross-hatch. */
  ORDERED,
  /** Fine noise without a pattern. It stands in for the R-Car VSP's "colour reduction" dither. */
  NOISE
}
