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
   * @param output how the first output
   */
  record InPlace(int inputs, Writing output) {}

  InPlace inPlace();

  /** Whether inputs can be read from native memory only if all that may lie in frames are. */
  default boolean needsInputsAlike() {
    return true;
  }
}
