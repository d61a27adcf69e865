package dev.softvsp.bench;

import dev.softvsp.bench.cases.Cases;
import dev.softvsp.bench.cases.DevelopCost;
import dev.softvsp.bench.cases.Settings;
import dev.softvsp.bench.harness.FailureReport;
import dev.softvsp.bench.harness.Harness;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.jobs.JobOverhead;
import dev.softvsp.bench.jobs.ManagerLatency;
import dev.softvsp.bench.jobs.SocketOverhead;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.bench.quality.DeinterlaceQuality;
import dev.softvsp.bench.quality.DemosaicQuality;
import dev.softvsp.bench.quality.SuperResolutionQuality;
import dev.softvsp.bench.startup.FirstSecond;
import dev.softvsp.bench.sweep.JvmPeerSweep;
import dev.softvsp.bench.sweep.LibyuvSweep;
import dev.softvsp.bench.sweep.Overview;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code bench/run} command: measures the chosen sections, and prints their tables. */
@Command(
    name = "bench/run",
    subcommands = {
      Overview.class,
      LibyuvSweep.class,
      JvmPeerSweep.class,
      FirstSecond.class,
      SocketOverhead.class,
      JobOverhead.class,
      ManagerLatency.class,
      DevelopCost.class,
      DemosaicQuality.class,
      SuperResolutionQuality.class,
      DeinterlaceQuality.class
    },
    description = {
      "Times SoftVSP beside its peers, and prints Markdown tables. The sections are:",
      "  cases       each case beside its peers, at 1080p on one thread",
      "  threads     two threads against one",
      "  size        7680x4320 against 1080p",
      "  avx2        the cases under -XX:UseAVX=2",
      "  kernels     each vector kernel against its scalar twin",
      "  kernels256  the same with 256-bit vectors, and kernels128 with 128",
      "  command     the softvsp command's time against other commands', and its memory",
      "An argument such as -J-XX:UseAVX=2 passes an option to the JVM."
    })
public final class Bench implements Callable<Integer> {
  private static final int NO_ROWS = CommandLine.ExitCode.USAGE;

  @Parameters(
      paramLabel = "SECTION|REGEX",
      description = {
        "Sections to print, and patterns of which a row's name must contain one.",
        "Default: every section, or with a pattern, the cases."
      })
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--media",
      paramLabel = "FILE",
      description = "A photograph to stretch over the input. Default: a generated pattern.")
  private @Nullable Path media;

  @Option(names = "--quick", description = "Fewer rounds, and --clean unless --polluted is given.")
  private boolean quick;

  @Option(names = "--clean", description = "Do not run other formats and pipelines first.")
  private boolean clean;

  @Option(names = "--polluted", description = "Run them first even with --quick.")
  private boolean polluted;

  /** Set for a child JVM that already has a section's options, so that it starts no other. */
  @Option(names = "--in-this-jvm", hidden = true)
  private boolean inThisJvm;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((failure, _, _) -> FailureReport.print(failure))
            .execute(args));
  }

  @Override
  public Integer call() {
    try {
      if (printSections()) {
        return CommandLine.ExitCode.OK;
      } else if (!inThisJvm) {
        System.err.println("bench: no row matches. See --help for the sections. The cases are:");
        Cases.FULL_HD.all().forEach(subject -> System.err.println("  " + subject.name()));
      }
      return NO_ROWS;
    } catch (Throwable failure) {
      return FailureReport.print(failure);
    }
  }

  private boolean printSections() throws Throwable {
    List<Section> sections = words.stream().flatMap(word -> Section.named(word).stream()).toList();
    if (sections.isEmpty()) {
      sections = words.isEmpty() ? List.of(Section.values()) : List.of(Section.CASES);
    }
    List<String> patterns = words.stream().filter(word -> Section.named(word).isEmpty()).toList();
    var settings =
        new Settings(
            Pattern.compile(String.join("|", patterns)),
            media == null ? SourcePicture.generated() : SourcePicture.read(media),
            quick ? Harness.QUICK : Harness.FULL,
            clean || (quick && !polluted));
    boolean any = false;
    for (Section section : sections) {
      boolean here = inThisJvm || section.jvmOptions.isEmpty();
      any |= here ? section.printer.print(settings) : printInOwnJvm(section, settings);
    }
    return any;
  }

  private boolean printInOwnJvm(Section section, Settings settings)
      throws IOException, InterruptedException {
    var arguments = new ArrayList<>(List.of("--in-this-jvm"));
    arguments.add(settings.clean() ? "--clean" : "--polluted");
    if (quick) {
      arguments.add("--quick");
    }
    if (media != null) {
      arguments.add("--media=" + media);
    }
    arguments.addAll(List.of("--", section.label(), settings.rows().pattern()));
    List<String> command = Jvms.command(section.jvmOptions, Bench.class, arguments);
    Process process = new ProcessBuilder(command).inheritIO().start();
    if (process.waitFor() == NO_ROWS) {
      return false;
    }
    Jvms.requireSuccess(process, command);
    return true;
  }
}
