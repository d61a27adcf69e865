package dev.softvsp.engine.graph;

/**
 * A plain kernel that can skip the copies between frames and line buffers. It reads from {@link
 * Rows#input}, which is a frame's byte array if all its inputs lie in that, and writes to {@link
 * Rows#target}.
 */
public interface InFrames extends Kernel {
  /** How it writes each output. Stores of its own reach byte arrays only. */
  default Writing writing() {
    return Writing.BY_COPY;
  }
}
