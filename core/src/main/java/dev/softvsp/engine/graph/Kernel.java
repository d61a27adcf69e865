package dev.softvsp.engine.graph;

/**
 * Computes one row of a stage. Kernels are immutable, so threads share them, and must not fail
 * whatever bytes their inputs hold. Each is written in plain Java, which defines its result. Those
 * that gain from it have a twin in {@code engine.vector}.
 */
public interface Kernel {
  /** Computes row {@code y} of the outputs. */
  void run(KernelRows rows, int y);

  /** The length that {@link KernelRows#scratch()} must have. */
  default int scratchLength() {
    return 0;
  }
}
