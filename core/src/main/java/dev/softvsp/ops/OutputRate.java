package dev.softvsp.ops;

/** Chooses how many frames a de-interlacer gives. Later releases may add constants. */
public enum OutputRate {
  /** One for each field, which keeps all the motion. */
  FIELD,
  /** One for each frame, from its earlier field. */
  FRAME
}
