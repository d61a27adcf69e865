package dev.softvsp.engine.graph;

/**
 * A plain kernel that can skip the copies between frames and line buffers. It reads from {@link
 * KernelRows#input}, which is a frame's byte array if all its inputs lie in that array, and writes
 * to {@link KernelRows#target}.
 */
public interface InPlaceKernel extends Kernel {
  /** How it writes each output. A kernel that stores directly can write only byte arrays. */
  default WriteMode writing() {
    return WriteMode.BY_COPY;
  }
}
