package dev.softvsp.cli.manager;

import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the manager until a signal ends it. */
@Command(
    description = {
      "Runs the VSP Manager for R-Car C programs, until Ctrl-C.",
      "Prints the shell lines that let a program build against it and reach it."
    },
    sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ManagerOptions manager;

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    ClientLibraries libraries = ClientLibraries.cached();
    try (Cleanup cleanup = new Cleanup()) {
      CountDownLatch stopped =
          cleanup.start(() -> new CountDownLatch(1), CountDownLatch::countDown);
      printEnvironment(libraries, manager.start(terminal, cleanup));
      stopped.await();
    }
    return 0;
  }

  private void printEnvironment(ClientLibraries libraries, Path socket) {
    PrintWriter out = terminal.out();
    manager.variables(socket).forEach((name, value) -> out.println(export(name, value)));
    libraries
        .listEntries()
        .forEach(
            (name, entry) ->
                out.println(export(name, entry) + "\"${" + name + ":+:$" + name + "}\""));
    out.flush();
  }

  private static String export(String name, String value) {
    return "export " + name + "='" + value.replace("'", "'\\''") + "'";
  }
}
