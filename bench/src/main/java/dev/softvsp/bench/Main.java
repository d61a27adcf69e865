package dev.softvsp.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the chosen cases and prints one table. */
@Command(
    name = "bench/run",
    subcommands = {
      SocketOverhead.class,
      KernelRace.class,
      ManagerLatency.class,
      DemosaicQuality.class,
      SuperResolutionQuality.class,
      DeinterlaceQuality.class
    },
    description = "Times SoftVSP beside its peers at 1080p, and prints a Markdown table.")
public final class Main implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "Measure only the cases whose name contains this.")
  private Pattern filter = Pattern.compile("");

  @Option(
      names = "--media",
      paramLabel = "FILE",
      description = "A photograph to stretch over the input. Default: a generated pattern.")
  private @Nullable Path media;

  @Option(
      names = "--memory",
      split = ",",
      defaultValue = "native",
      paramLabel = "KIND",
      description = "Where frames live: native (default), heap, or native,heap.")
  private List<Memory> memories;

  @Option(names = "--quick", description = "About 2 s of timing a case, for tuning.")
  private boolean quick;

  @Option(
      names = "-J",
      paramLabel = "OPTION",
      description = "An option for the measured JVMs, such as -J-XX:UseAVX=2.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((failure, _, _) -> report(failure))
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    List<Case> chosen = Cases.ALL.stream().filter(c -> filter.matcher(c.name()).find()).toList();
    if (chosen.isEmpty()) {
      String names = Cases.ALL.stream().map(Case::name).collect(joining("\n  "));
      System.err.println("bench: no case matches " + filter + ". The cases are:\n  " + names);
      return CommandLine.ExitCode.USAGE;
    }
    var harness =
        new Harness(
            media == null ? Content.generated() : Content.read(media),
            quick ? Harness.Effort.QUICK : Harness.Effort.FULL,
            jvmOptions);
    // Held back so that the forks' messages do not break it up on a terminal.
    var text = new StringWriter();
    var table = new Table(new PrintWriter(text));
    table.printHead();
    for (Case subject : chosen) {
      for (Memory memory : memories) {
        System.err.println("bench: " + subject.name() + ", " + memory.label() + " memory");
        table.print(subject, memory, harness.measure(subject, memory));
      }
    }
    table.printMethod(harness);
    System.out.print(text);
    return CommandLine.ExitCode.OK;
  }

  private static int report(Throwable failure) {
    // JMH hands over a fork's failure as a suppressed exception of its own exception's cause.
    Throwable cause = failure instanceof RunnerException ? failure.getCause() : null;
    if (cause != null && cause.getSuppressed().length > 0) {
      return report(cause.getSuppressed()[0]);
    }
    System.err.println("bench: " + (failure.getMessage() == null ? failure : failure.getMessage()));
    return CommandLine.ExitCode.SOFTWARE;
  }
}
