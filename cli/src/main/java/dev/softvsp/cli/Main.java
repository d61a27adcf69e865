package dev.softvsp.cli;

import dev.softvsp.cli.convert.ConvertCommand;
import dev.softvsp.cli.histogram.HistogramCommand;
import dev.softvsp.cli.inspect.FormatsCommand;
import dev.softvsp.cli.inspect.InfoCommand;
import dev.softvsp.cli.job.CheckCommand;
import dev.softvsp.cli.job.RunCommand;
import dev.softvsp.cli.manager.ExecCommand;
import dev.softvsp.cli.manager.ServeCommand;
import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs the {@code softvsp} command. */
@Command(
    name = "softvsp",
    description = "Converts video frames, opens Raspberry Pi raw dumps, and runs R-Car VSP jobs.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Each command takes --help. For a file that you know nothing of, start with info.",
      "Exit status: 0 done, 1 bad input or a refused job, 2 wrong usage."
    })
public final class Main {
  static final List<String> COMMANDS =
      List.of("convert", "histogram", "check", "run", "exec", "serve", "info", "formats");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) throws IOException {
    // Libraries would format numbers, and fold letter case, by the user's language.
    Locale.setDefault(Locale.ROOT);
    VectorModule.load();
    Terminal terminal = Terminal.system();
    String folder = System.getProperty(AotTraining.PROPERTY);
    int status =
        folder == null ? run(terminal, args) : AotTraining.run(Path.of(folder), System.err);
    // System.exit first looks for a logger, which takes 10 ms. A conversion leaves no threads.
    if (status != 0 || !isConvert(args)) {
      System.exit(status);
    }
  }

  private static boolean isConvert(String... args) {
    return args.length > 0 && args[0].equals("convert");
  }

  static int run(Terminal terminal, String... args) {
    ErrorReporter errors = new ErrorReporter(terminal);
    try {
      int status = parseAndRun(terminal, errors, args);
      if (status == 0) {
        terminal.requireWritten();
      }
      return status;
    } catch (IOException | RuntimeException e) {
      return errors.report(e);
    } catch (OutOfMemoryError e) {
      return errors.outOfMemory();
    } finally {
      terminal.releaseNotes();
      terminal.out().flush();
    }
  }

  private static int parseAndRun(Terminal terminal, ErrorReporter errors, String... args) {
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    if (args.length > 0 && !named && !args[0].startsWith("-")) {
      return errors.wrongUsage(UnknownArguments.command(args[0], COMMANDS), "softvsp");
    }
    // Reading annotations is much of the start-up time, so only the named command is loaded.
    CommandLine line = model(named ? List.of(args[0]) : COMMANDS, terminal);
    line.getCommandSpec().version("SoftVSP " + version());
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler(errors)
        .setExecutionExceptionHandler(errors);
    if (args.length == 0) {
      line.usage(terminal.err());
      return ErrorReporter.WRONG_USAGE;
    }
    return line.execute(args);
  }

  /** Returns every command and flag, for tools such as shell completion. */
  public static CommandLine model() {
    return model(COMMANDS, Terminal.system());
  }

  private static CommandLine model(List<String> names, Terminal terminal) {
    CommandLine line = new CommandLine(new Main());
    for (String name : names) {
      line.addSubcommand(name, command(name, terminal));
    }
    return line;
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "convert" -> new ConvertCommand(terminal);
      case "histogram" -> new HistogramCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "run" -> new RunCommand(terminal);
      case "exec" -> new CommandLine(new ExecCommand(terminal)).setStopAtPositional(true);
      case "serve" -> new ServeCommand(terminal);
      case "info" -> new InfoCommand(terminal);
      case "formats" -> new FormatsCommand(terminal);
      default -> throw new AssertionError(name);
    };
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
