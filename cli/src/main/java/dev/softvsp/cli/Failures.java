package dev.softvsp.cli;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.text.Spelling;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever goes wrong into a line or two, and an exit status. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  static final int BAD_INPUT = 1;
  static final int WRONG_USAGE = 2;

  private final Terminal terminal;

  Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int handleParseException(ParameterException fault, String[] args) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    terminal.error(
        fault instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unknown(unmatched.getUnmatched().getFirst(), command)
            : String.valueOf(fault.getMessage()));
    terminal.err().println("See '" + command.qualifiedName() + " --help'.");
    return WRONG_USAGE;
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.startsWith("-") && word.length() > 1) {
      String flag = word.replaceFirst("=.*", "");
      return "unknown flag " + flag + Spelling.suggestion(flag, command.optionsMap().keySet());
    }
    return command.subcommands().isEmpty()
        ? "unexpected argument " + word
        : "unknown command " + word + Spelling.suggestion(word, command.subcommands().keySet());
  }

  @Override
  public int handleExecutionException(Exception fault, CommandLine line, ParseResult parsed) {
    return report(fault);
  }

  int report(Exception fault) {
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
    long limit = Runtime.getRuntime().maxMemory() >> 20;
    terminal.error(
        "the frames do not fit in " + limit + " MiB; allow more with SOFTVSP_JAVA_OPTS=-Xmx8g");
    return BAD_INPUT;
  }
}
