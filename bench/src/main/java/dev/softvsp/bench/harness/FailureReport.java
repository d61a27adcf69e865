package dev.softvsp.bench.harness;

import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;

/** Reports a failed benchmark in one line, without a stack trace. */
public final class FailureReport {
  private FailureReport() {}

  /** Prints the message, and returns the exit status. */
  public static int print(Throwable failure) {
    // JMH hands over a failure as a suppressed exception of its own exception's cause.
    Throwable cause = failure instanceof RunnerException ? failure.getCause() : null;
    if (cause != null && cause.getSuppressed().length > 0) {
      return print(cause.getSuppressed()[0]);
    }
    System.err.println("bench: " + (failure.getMessage() == null ? failure : failure.getMessage()));
    return CommandLine.ExitCode.SOFTWARE;
  }
}
