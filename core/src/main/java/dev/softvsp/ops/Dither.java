package dev.softvsp.ops;

/** Chooses the pattern that hides the steps when colours lose bits. Neither changes with time. */
public enum Dither {
  /** An 8x8 Bayer matrix: even, with a visible weave. */
  ORDERED,
  /** Fine noise without a weave. It stands in for the VSP's "colour reduction" dither. */
  NOISE
}
