package dev.softvsp.cli.manager;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Stops what it has started, in reverse order, on close or when a signal ends the JVM. */
final class Cleanup implements Closeable {
  interface Start<T> {
    T run() throws IOException;
  }

  interface End<T> {
    void run(T started) throws IOException;
  }

  private final Deque<Closeable> steps = new ArrayDeque<>();
  private final Thread hook = new Thread(this::runOnSignal);
  private boolean ending;

  Cleanup() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Starts something and registers how to stop it, atomically with respect to the shutdown hook.
   */
  synchronized <T> T start(Start<T> start, End<T> end) throws IOException {
    if (ending) {
      throw new InterruptedIOException("interrupted");
    }
    T started = start.run();
    steps.push(() -> end.run(started));
    return started;
  }

  @Override
  public void close() throws IOException {
    try {
      run();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException _) {
        // The JVM is already ending, and the hook finds nothing left to do.
      }
    }
  }

  private synchronized void run() throws IOException {
    ending = true;
    if (!steps.isEmpty()) {
      try (Closeable _ = this::run) {
        steps.pop().close();
      }
    }
  }

  private void runOnSignal() {
    try {
      run();
    } catch (IOException e) {
      System.err.println("softvsp: could not clean up: " + e.getMessage());
    }
  }
}
