package dev.softvsp.frame;

/**
 * Tells whether a frame is one picture or two interlaced fields, and which field is earlier. Later
 * releases may add constants.
 */
public enum Scan {
  /** All rows are from one moment. */
  PROGRESSIVE,
  /** Interlaced; rows 0, 2, 4 and so on are earlier. */
  TOP_FIELD_FIRST,
  /** Interlaced; rows 1, 3, 5 and so on are earlier. */
  BOTTOM_FIELD_FIRST
}
