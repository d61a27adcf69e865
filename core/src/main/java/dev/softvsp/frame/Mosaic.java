package dev.softvsp.frame;

/**
 * Names a sensor's Bayer pattern by the colours of its top left 2x2 samples, row by row. Later
 * releases may add constants.
 */
public enum Mosaic {
  RGGB,
  GRBG,
  GBRG,
  BGGR,
  /** A sensor without colour filters. */
  MONO
}
