package dev.softvsp.engine.graph;

/**
 * Computes one row of a stage. Kernels are immutable, so threads share them, and safe on any bytes.
 * Each is written in scalar Java, which defines its result; most have a twin in {@code
 * engine.vector}.
 */
public interface Kernel {
  /** Computes row {@code y} of the outputs. */
  void run(Rows rows, int y);

  /** The length that {@link Rows#scratch()} must have. */
  default int scratchLength() {
    return 0;
  }
}
