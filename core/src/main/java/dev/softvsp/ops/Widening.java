package dev.softvsp.ops;

/** Chooses how a field of fewer than 8 bits becomes a byte. Later releases may add constants. */
public enum Widening {
  /** The low bits are 0, so five-bit white is 248. */
  ZEROS,
  /** The field's bits repeat, so white is 255. */
  REPEAT,
  /** The low bits are 0, except that the highest value becomes 255. */
  ZEROS_BUT_FULL
}
