package dev.softvsp.engine.graph;

/**
 * Computes one row of a stage. Kernels are immutable, so threads share them, and safe on any bytes.
 * Each is written in plain Java, which defines its result. Those that gain from it have a twin in
 * {@code engine.vector}.
 */
public interface Kernel {
  /** Computes row {@code y} of the outputs. */
  void run(Rows rows, int y);

  /** The length that {@link Rows#scratch()} must have. */
  default int scratchLength() {
    return 0;
  }
}
