package dev.softvsp.engine.graph;

/**
 * A vector kernel that can read or write a frame's rows where they lie. Its arithmetic then
 * overlaps the wait for memory, which a copy to or from a line buffer does not. It takes such rows
 * from {@link Rows#source} and {@link Rows#target}, and must not stray past their ends.
 */
public interface Streaming extends Kernel {
  /** How many of the first inputs may lie in a frame. */
  int inputsInPlace();

  /** Whether the first output may lie in a frame. */
  boolean outputInPlace();

  /** Whether the inputs can be read from native memory only if all of them are. */
  default boolean needsInputsAlike() {
    return false;
  }
}
