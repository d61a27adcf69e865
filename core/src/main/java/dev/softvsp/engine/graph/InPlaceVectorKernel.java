package dev.softvsp.engine.graph;

/**
 * A vector kernel that can skip the copies between frames and line buffers. Its arithmetic then
 * overlaps the wait for memory, which a copy does not. It finds its rows with {@link
 * KernelRows#source} and {@link KernelRows#target}. It is given a frame's row only if it may also
 * touch that row's slack.
 */
public interface InPlaceVectorKernel extends Kernel {

  /**
   * Which rows the kernel can use in place.
   *
   * @param inputs how many inputs, counted from the first
   * @param output how it writes each output
   * @param readsInts whether it can read an {@code int[]}, in which Java's images keep pixels
   * @param writesInts whether it can write one
   */
  record InPlace(int inputs, WriteMode output, boolean readsInts, boolean writesInts) {
    public InPlace(int inputs, WriteMode output) {
      this(inputs, output, false, false);
    }

    public InPlace readingInts() {
      return new InPlace(inputs, output, true, writesInts);
    }

    public InPlace writingInts() {
      return new InPlace(inputs, output, readsInts, true);
    }
  }

  InPlace inPlace();

  /** Whether the in-place inputs must all be in one kind of memory: bytes, ints or native. */
  default boolean needsInputsAlike() {
    return true;
  }
}
