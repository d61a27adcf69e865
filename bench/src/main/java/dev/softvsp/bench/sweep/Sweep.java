package dev.softvsp.bench.sweep;

import dev.softvsp.bench.harness.FailureReport;
import dev.softvsp.bench.harness.Harness;
import dev.softvsp.bench.harness.JvmMode;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.peers.Peer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that times a table of calls, each beside its fastest peer, all in one new JVM. */
abstract class Sweep implements Callable<Integer> {
  static final List<String> COLUMNS =
      List.of("Case", "Ours", "Peer", "Peer's time", "Ratio", "Tolerance");
  private static final String IN_THIS_JVM = "--in-this-jvm";
  private static final Harness HARNESS = Harness.QUICK;

  @Parameters(
      paramLabel = "REGEX",
      description = "Patterns of which a case's name must contain one. Default: every case.")
  private List<Pattern> filters = new ArrayList<>();

  @Option(
      names = "--all",
      description = "Every size and kind of memory for each call. Default: one of each, in turn.")
  private boolean all;

  @Option(
      names = "--jvm",
      paramLabel = "MODE",
      description = "plain (no flag, the default), vector or avx2.")
  private JvmMode mode = JvmMode.PLAIN;

  @Option(
      names = "--core",
      paramLabel = "JAR|FOLDER",
      description = "Time this build of the core, in place of the source tree's.")
  private @Nullable Path core;

  @Option(names = "--list", description = "Print the cases' names, and time nothing.")
  private boolean list;

  @Option(names = IN_THIS_JVM, hidden = true)
  private boolean inThisJvm;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  /** A case's name, and our time over its fastest peer's. */
  record Result(String name, double ratio) {}

  abstract String title();

  abstract List<Call> calls();

  /** Says how the peers are run, for the text under the table. */
  abstract String peersMethod();

  @Override
  public Integer call() {
    List<SweepCase> cases =
        (all ? SweepCase.everyCombination(calls()) : SweepCase.roundRobin(calls()))
            .stream().filter(this::isWanted).toList();
    if (cases.isEmpty()) {
      System.err.println("bench: no case matches. --list names them, and --all adds the others.");
      return ExitCode.USAGE;
    }
    try {
      if (list) {
        cases.forEach(subject -> System.out.println(subject.name()));
      } else if (inThisJvm) {
        print(cases);
      } else {
        return runInNewJvm();
      }
      return ExitCode.OK;
    } catch (Throwable failure) {
      return FailureReport.print(failure);
    }
  }

  private boolean isWanted(SweepCase subject) {
    return filters.isEmpty()
        || filters.stream().anyMatch(filter -> filter.matcher(subject.name()).find());
  }

  private int runInNewJvm() throws IOException, InterruptedException {
    var arguments = new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
    arguments.add(arguments.indexOf(spec.name()) + 1, IN_THIS_JVM);
    return new ProcessBuilder(
            Jvms.command(mode, core, spec.root().userObject().getClass(), arguments))
        .inheritIO()
        .start()
        .waitFor();
  }

  private void print(List<SweepCase> cases) throws Throwable {
    var table =
        new MarkdownTable(
            title() + (Jvms.hasVectorModule() ? ", with the vector module" : ", with no JVM flag"),
            COLUMNS.toArray(String[]::new));
    var results = new ArrayList<Result>();
    for (SweepCase subject : cases) {
      results.add(measure(subject, table));
    }
    table.end(
        """
        %s

        %s%s.
        %s
        A ratio is our time over the peer's in the same round.
        Every side has one thread, and all cases share one JVM. A size is the larger picture's,
        rounded down if need be so that halving and doubling are exact.
        Our settings are the defaults unless the name says otherwise, except that the matrix is the
        peer's, and chroma is sited in the centre, as the peer's is.
        The tolerance is the worst and the mean difference allowed between the pictures' samples.
        %s
        """
            .formatted(
                summary(results),
                Jvms.describe(),
                core == null ? "" : ", with the core in " + core,
                HARNESS.method(),
                peersMethod() + Jvms.givenUpKernels()));
  }

  private static Result measure(SweepCase subject, MarkdownTable table) throws Throwable {
    var contenders = new SweepContenders(subject);
    Rounds rounds = HARNESS.time(contenders.all());
    // Checking afterwards covers the code that was timed, which a cold pipeline may not yet run.
    contenders.requireSamePicture();
    Map.Entry<Peer, Work> fastest =
        Collections.min(
            contenders.peers().entrySet(),
            Comparator.comparingDouble(entry -> rounds.milliseconds(entry.getValue())));
    double ratio = rounds.ratio(contenders.ours(), fastest.getValue()).median();
    table.row(
        subject.name(),
        MarkdownTable.format("%.3f ms", rounds.milliseconds(contenders.ours())),
        fastest.getKey().name(),
        MarkdownTable.format("%.3f ms", rounds.milliseconds(fastest.getValue())),
        MarkdownTable.format("%.2f", ratio),
        fastest.getKey().tolerance());
    return new Result(subject.name(), ratio);
  }

  static double mean(List<Result> results) {
    return Math.exp(
        results.stream().mapToDouble(result -> Math.log(result.ratio())).average().orElseThrow());
  }

  static String summary(List<Result> results) {

    Result worst = Collections.max(results, Comparator.comparingDouble(Result::ratio));
    return MarkdownTable.format(
        "Geometric mean of %d case(s): %.2f. Worst: %.2f, %s.",
        results.size(), mean(results), worst.ratio(), worst.name());
  }
}
