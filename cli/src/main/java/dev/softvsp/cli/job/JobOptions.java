package dev.softvsp.cli.job;

import dev.softvsp.cli.flags.DeviceChoice;
import dev.softvsp.manager.Chip;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job files and chip that {@code check} and {@code run} take. */
final class JobOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "JOB",
      description = "A .json file of one job, or a .jsonl file of one a line. Several go in order.")
  List<Path> files;

  @Option(
      names = "--device",
      paramLabel = DeviceChoice.WORDS,
      converter = DeviceChoice.class,
      description =
          "The chip whose channels the job must fit. The default, full, is one channel with every"
              + " module.")
  Chip chip = Chip.HOST;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no warnings.")
  boolean quiet;
}
