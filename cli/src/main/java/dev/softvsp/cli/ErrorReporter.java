package dev.softvsp.cli;

import dev.softvsp.cli.output.HeapBudget;
import dev.softvsp.cli.terminal.Signals;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports any failure in a line or two, and chooses the exit status. */
final class ErrorReporter implements IParameterExceptionHandler, IExecutionExceptionHandler {
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;

  private final Terminal terminal;

  ErrorReporter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int handleParseException(ParameterException fault, String[] args) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    // If an unknown flag stands where a file name should, picocli reports only the missing name.
    List<String> unknown =
        fault instanceof UnmatchedArgumentException unmatched
            ? unmatched.getUnmatched()
            : fault.getCommandLine().getUnmatchedArguments();
    return wrongUsage(
        unknown.isEmpty()
            ? String.valueOf(fault.getMessage())
            : UnknownArguments.among(unknown, command),
        command.qualifiedName());
  }

  int wrongUsage(String message, String command) {
    terminal.error(message);
    terminal.err().println("See '" + command + " --help'.");
    return WRONG_USAGE;
  }

  @Override
  public int handleExecutionException(Exception fault, CommandLine line, ParseResult parsed) {
    return report(fault);
  }

  int report(Exception fault) {
    if (Signals.isExiting()) {
      // The signal is the cause, and sets the status.
      return BAD_INPUT;
    }
    if (fault.getCause() instanceof OutOfMemoryError) {
      return outOfMemory();
    }
    boolean expected =
        fault instanceof IOException
            || fault instanceof UsageException
            || fault instanceof IllegalArgumentException;
    terminal.error(expected ? String.valueOf(fault.getMessage()) : "internal error: " + fault);
    return fault instanceof UsageException ? WRONG_USAGE : BAD_INPUT;
  }

  int outOfMemory() {
    terminal.error(HeapBudget.shortage());
    return BAD_INPUT;
  }
}
