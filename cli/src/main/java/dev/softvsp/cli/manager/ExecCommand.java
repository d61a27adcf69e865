package dev.softvsp.cli.manager;

import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs one program with the C libraries and a manager. */
@Command(
    description = {
      "Builds or runs an R-Car C program against the VSP Manager.",
      "Starts a private manager, or joins the one that SOFTVSP_SOCKET names, and returns the"
          + " program's exit status."
    },
    footer = {
      "",
      "Examples:",
      "  softvsp exec -- cc app.c -lvspm -lmmngr -o app",
      "  softvsp exec --record jobs -- ./app"
    },
    showEndOfOptionsDelimiterInUsageHelp = true,
    sortOptions = false)
public final class ExecCommand implements Callable<Integer> {
  private static final int CANNOT_RUN = 126;
  private static final int NOT_FOUND = 127;

  private final Terminal terminal;

  @Mixin ManagerOptions manager;

  @Parameters(arity = "1..*", paramLabel = "PROGRAM", description = "A program and its arguments.")
  List<String> command;

  public ExecCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    restoreLocale(builder.environment());
    ClientLibraries.cached().addTo(builder.environment());
    try (Cleanup cleanup = new Cleanup()) {
      builder.environment().putAll(manager.variables(manager.joinOrStart(terminal, cleanup)));
      try {
        return cleanup.start(builder::start, ExecCommand::stop).waitFor();
      } catch (InterruptedIOException e) {
        throw e;
      } catch (IOException _) {
        return explainFailure(command.getFirst());
      }
    }
  }

  /** Gives the program the user's LC_ALL, which the launcher may have changed for Java. */
  private static void restoreLocale(Map<String, String> environment) {
    String own = environment.remove("SOFTVSP_LC_ALL");
    if (own != null) {
      environment.compute("LC_ALL", (_, _) -> own.isEmpty() ? null : own);
    }
  }

  private int explainFailure(String program) {
    boolean exists = Files.exists(Path.of(program));
    if (exists && program.contains("/")) {
      terminal.error(program + ": cannot be run; is it executable, and built for this machine?");
      return CANNOT_RUN;
    }
    terminal.error(program + ": no such program" + (exists ? "; try ./" + program : ""));
    return NOT_FOUND;
  }

  /** Ctrl-C reaches the program too, so it first gets a moment to end in its own way. */
  private static void stop(Process program) throws IOException {
    try {
      if (!program.waitFor(500, TimeUnit.MILLISECONDS)) {
        List<ProcessHandle> children = program.descendants().toList();
        program.destroy();
        children.forEach(ProcessHandle::destroy);
        if (!program.waitFor(5, TimeUnit.SECONDS)) {
          program.destroyForcibly();
          children.forEach(ProcessHandle::destroyForcibly);
        }
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while the program was ending");
    }
  }
}
