package dev.softvsp.cli.convert;

import dev.softvsp.cli.terminal.Numbers;
import dev.softvsp.ops.Convention;
import picocli.CommandLine.Option;

/** The flags that apply to the whole pipeline. */
final class EngineOptions {
  @Option(
      names = "--hardware",
      description = "Give what an R-Car board gives, not what video software does.")
  boolean hardware;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Numbers.Positive.class,
      description = "Threads for each frame (default: one a processor).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--explain", description = "Print the plan and its kernels on stderr.")
  boolean explain;

  Convention convention() {
    return hardware ? Convention.HARDWARE : Convention.DEFAULT;
  }
}
