package dev.softvsp.cli.job;

import dev.softvsp.cli.flags.DeviceChoice;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.FdpStatus;
import dev.softvsp.rcar.JobFile;
import dev.softvsp.rcar.JobFormatException;
import dev.softvsp.rcar.Verdict;
import dev.softvsp.rcar.VspmJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job file and device that {@code check} and {@code run} take, and the lines they print. */
final class JobOptions {
  /** What a command does with one job. */
  interface Action {
    Outcome apply(VspmJob job, Chip chip) throws IOException;
  }

  /** A verdict, and the statuses of an FDP job that ran. */
  record Outcome(Verdict verdict, List<FdpStatus> statuses) {}

  @Parameters(
      paramLabel = "JOB",
      description = "A .json file of one job, or a .jsonl file of one a line.")
  Path file;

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

  /** Prints a line for each document, and returns the exit status. */
  int forEach(Terminal terminal, Action action) throws IOException {
    long documents = 0;
    boolean failed = false;
    try (JobFile jobs = JobFile.open(file)) {
      for (; ; documents++) {
        VspmJob job = null;
        try {
          job = jobs.read();
          if (job == null) {
            break;
          }
          Outcome outcome = action.apply(job, chip);
          report(terminal, job, outcome, jobs.isJsonLines() ? "job " + (documents + 1) + ": " : "");
          failed |= !outcome.verdict().isAccepted();
        } catch (IOException e) {
          boolean oneJobsFault = job != null || e instanceof JobFormatException;
          if (!oneJobsFault || !jobs.isJsonLines()) {
            throw e;
          }
          // The line keeps the results in step with the documents.
          terminal.out().println("error " + Terminal.printable(String.valueOf(e.getMessage())));
          terminal.out().flush();
          terminal.error(String.valueOf(e.getMessage()));
          failed = true;
        }
      }
    }
    if (documents == 0) {
      throw new IOException(file + ": there is no job in it");
    }
    if (terminal.out().checkError()) {
      throw new IOException("standard output: the results could not be written");
    }
    return failed ? 1 : 0;
  }

  private void report(Terminal terminal, VspmJob job, Outcome outcome, String number) {
    Verdict verdict = outcome.verdict();
    String status = outcome.statuses().isEmpty() ? "" : " " + outcome.statuses().getLast();
    terminal
        .out()
        .println(
            Terminal.printable(verdict + job.id().map(id -> " [" + id + "]").orElse("") + status));
    terminal.out().flush();
    String label = job.id().map(id -> id + ": ").orElse(number);
    for (String warning : quiet ? List.<String>of() : verdict.warnings()) {
      terminal.err().println("softvsp: warning: " + Terminal.printable(label + warning));
    }
  }
}
