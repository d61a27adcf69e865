package dev.softvsp.bench;

/** One frame's work, bound to its buffers. */
interface Work {
  /** Does the part that is timed. */
  void run() throws Throwable;

  /** Blocks until the work runs at full speed. */
  default void warmUp() {}

  /** Copies the result to the output frame, for a peer that draws into memory of its own. */
  default void publish() {}
}
