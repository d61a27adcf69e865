package dev.softvsp.bench.startup;

import dev.softvsp.bench.harness.JvmMode;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** Prints how soon {@link PacedExample} reaches its speed in a fresh JVM. */
@Command(
    name = "first-second",
    description = "Times the README's example at 30 frames a second, from a fresh JVM's start.")
public final class FirstSecond implements Callable<Integer> {
  @Option(
      names = "--jvm",
      paramLabel = "MODE",
      split = ",",
      description = "Any of plain (no flag), vector and avx2. Default: plain,vector.")
  private List<JvmMode> modes = List.of(JvmMode.PLAIN, JvmMode.VECTOR);

  @Option(
      names = "--core",
      paramLabel = "JAR|FOLDER",
      description = "Time this build of the core, in place of the source tree's.")
  private @Nullable Path core;

  @Option(
      names = "--baseline",
      paramLabel = "JAR|FOLDER",
      description = "Also time this build of the core, such as a release's, in turns with ours.")
  private @Nullable Path baseline;

  @Option(
      names = "--pin",
      paramLabel = "CPU",
      description = "Give the JVM only this processor, with taskset.")
  private @Nullable Integer pinnedCpu;

  @Option(
      names = "--runs",
      paramLabel = "COUNT",
      description = "Fresh JVMs for each row. Default: 1.")
  private int runs = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (runs < 1) {
      System.err.println("bench: --runs must be at least 1");
      return ExitCode.USAGE;
    }
    var table =
        new MarkdownTable(
            "The README's example in a fresh JVM" + (pinnedCpu == null ? "" : ", on one core"),
            "JVM",
            "Building",
            "First frame",
            "Worst from the tenth",
            "Median from the tenth",
            "At 1.5 s",
            "Final");
    for (JvmMode mode : modes) {
      var ours = new ArrayList<StartUp>();
      var theirs = new ArrayList<StartUp>();
      for (int run = 0; run < runs; run++) {
        if (baseline != null) {
          theirs.add(inFreshJvm(mode, baseline));
        }
        ours.add(inFreshJvm(mode, core));
      }
      printRow(table, mode.toString(), ours);
      if (baseline != null) {
        printRow(table, mode + ", " + baseline.getFileName(), theirs);
      }
    }
    table.end(
        """
        %s.
        1080p NV12 to 720p BGRA with the default filters, in byte arrays, with no warmUp(), at %d frames
        a second for %d s. "At 1.5 s" is the median frame within a quarter of a second of that time, and
        "Final" the median of the last second. Figures are medians of %d fresh JVM(s).
        """
            .formatted(Jvms.describe(), PacedExample.FRAMES_A_SECOND, PacedExample.SECONDS, runs));
    return ExitCode.OK;
  }

  private static void printRow(MarkdownTable table, String name, List<StartUp> runs) {
    table.row(
        name,
        median(runs, StartUp::building),
        median(runs, StartUp::first),
        median(runs, StartUp::worstFromTheTenth),
        median(runs, StartUp::medianFromTheTenth),
        median(runs, StartUp::atOneAndAHalfSeconds),
        median(runs, StartUp::inTheLastSecond));
  }

  private static String median(List<StartUp> runs, ToDoubleFunction<StartUp> figure) {
    return MarkdownTable.milliseconds(Rounds.Spread.of(runs.stream().mapToDouble(figure)).median());
  }

  private StartUp inFreshJvm(JvmMode mode, @Nullable Path build)
      throws IOException, InterruptedException {
    var command = new ArrayList<String>();
    if (pinnedCpu != null) {
      command.addAll(List.of("taskset", "--cpu-list", pinnedCpu.toString()));
    }
    command.addAll(Jvms.command(mode, build, PacedExample.class, List.of()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (var output = process.inputReader()) {
      List<String> lines = output.lines().toList();
      Jvms.requireSuccess(process, command);
      return new StartUp(lines.stream().map(StartUp.Span::parse).toList());
    }
  }
}
