package dev.softvsp.cli.terminal;

import java.io.InterruptedIOException;
import java.util.List;

/** Tells whether Ctrl-C or SIGTERM is ending the process. */
public final class Signals {
  /** Far longer than the JVM takes to start a handler for a signal that has reached it. */
  private static final long DELIVERY_MILLIS = 100;

  private static final List<String> HANDLERS =
      List.of("SIGINT handler", "SIGTERM handler", "SIGHUP handler");

  private Signals() {}

  /** Returns whether the JVM is shutting down. */
  public static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException _) {
      return true;
    }
  }

  /**
   * Fails if a signal has just come. Ctrl-C also ends the program that feeds a pipe, and the end of
   * the input would otherwise be seen first, and taken for the end of the video.
   */
  public static void requireNone() throws InterruptedIOException {
    try {
      Thread.sleep(DELIVERY_MILLIS);
      // A handler takes a while to begin the shutdown, and never returns from it.
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (HANDLERS.contains(thread.getName())) {
          thread.join();
        }
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    if (isExiting()) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
