package dev.softvsp.frame;

/** Tells which colour each sample of a raw frame has: the top left square, row by row. */
public enum Mosaic {
  RGGB,
  GRBG,
  GBRG,
  BGGR,
  /** A sensor without colour filters. */
  MONO
}
