package dev.softvsp.ops;

/** Tells which rows of a frame a field holds. */
public enum Parity {
  /** Rows 0, 2, 4 and so on. */
  TOP,
  /** Rows 1, 3, 5 and so on. */
  BOTTOM
}
