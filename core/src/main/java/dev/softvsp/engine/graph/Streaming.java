package dev.softvsp.engine.graph;

/**
 * A vector kernel that can read or write a frame's rows where they lie. Its arithmetic then
 * overlaps the wait for memory, which a copy to or from a line buffer does not. It takes such rows
 * from {@link Rows#source} and {@link Rows#target}. It is given only rows whose slack it may touch.
 */
public interface Streaming extends Kernel {

  /**
   * Which rows may lie in frames.
   *
   * @param inputs how many of the first inputs
   * @param output how each output
   * @param readsInts whether the inputs may lie in arrays of ints, as Java's images keep pixels
   * @param writesInts the same for the outputs
   */
  record InPlace(int inputs, Writing output, boolean readsInts, boolean writesInts) {
    public InPlace(int inputs, Writing output) {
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

  /** Whether inputs that may lie in frames must all be in one kind of memory. */
  default boolean needsInputsAlike() {
    return true;
  }
}
