package dev.softvsp.ops;

/**
 * Chooses a rotation by a multiple of 90 degrees. With the two flips, these give all eight
 * orientations. Later releases may add constants.
 */
public enum Rotation {
  /** No rotation. */
  NONE,
  /** The left edge becomes the top. */
  CLOCKWISE_90,
  /** Upside down. */
  CLOCKWISE_180,
  /** The right edge becomes the top. */
  CLOCKWISE_270
}
