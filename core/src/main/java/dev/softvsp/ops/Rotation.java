package dev.softvsp.ops;

/** Chooses a quarter turn. With the two flips, these give all eight orientations. */
public enum Rotation {
  /** No turn. */
  NONE,
  /** The left edge becomes the top. */
  CLOCKWISE_90,
  /** Upside down. */
  CLOCKWISE_180,
  /** The right edge becomes the top. */
  CLOCKWISE_270
}
