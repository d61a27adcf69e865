package dev.softvsp.ops;

/** Tells which rows of a frame a field holds. Later releases may add constants. */
public enum Parity {
  /** Rows 0, 2, 4 and so on. */
  TOP,
  /** Rows 1, 3, 5 and so on. */
  BOTTOM;

  /** Returns the field's first row in the frame: 0 or 1. */
  public int firstRow() {
    return this == TOP ? 0 : 1;
  }
}
