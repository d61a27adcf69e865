package dev.softvsp.bench.harness;

/**
 * What one contender (SoftVSP, a peer or a plain copy) does for one frame, bound to its buffers.
 */
public interface Work {
  /** Does the part that is timed. */
  void run() throws Throwable;

  /** Blocks until the work runs at full speed. */
  default void warmUp() {}

  /** Copies the result to the output frame, for a side that draws into memory of its own. */
  default void publish() {}

  /** Returns the same work, shared among threads. */
  default Work withThreads(int count) {
    throw new UnsupportedOperationException("only a pipeline's work can be shared");
  }

  /** Returns the work of a side that draws into memory of its own. */
  static Work of(Work timed, Runnable publish) {
    return new Work() {
      @Override
      public void run() throws Throwable {
        timed.run();
      }

      @Override
      public void publish() {
        publish.run();
      }
    };
  }
}
