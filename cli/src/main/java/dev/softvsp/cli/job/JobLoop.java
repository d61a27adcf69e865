package dev.softvsp.cli.job;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.rcar.FdpStatus;
import dev.softvsp.rcar.JobFile;
import dev.softvsp.rcar.JobFormatException;
import dev.softvsp.rcar.Verdict;
import dev.softvsp.rcar.VspmJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Processes the jobs of some files in order, and prints a line for each. */
final class JobLoop {
  /** What a command does with one job. */
  interface Action {
    Outcome apply(VspmJob job) throws IOException;
  }

  /** A verdict, and the statuses of an FDP job that ran. */
  record Outcome(Verdict verdict, List<FdpStatus> statuses) {}

  private final Terminal terminal;
  private final JobOptions options;
  private final Action action;
  private boolean failed;

  JobLoop(Terminal terminal, JobOptions options, Action action) {
    this.terminal = terminal;
    this.options = options;
    this.action = action;
  }

  /** Returns the exit status. */
  int run() throws IOException {
    boolean several = options.files.size() > 1;
    for (Path file : options.files) {
      try {
        take(file, several ? file + ": " : "");
      } catch (IOException e) {
        if (!several) {
          throw e;
        }
        reportError(e);
      }
    }
    terminal.requireWritten();
    return failed ? 1 : 0;
  }

  private void take(Path file, String label) throws IOException {
    long documents = 0;
    try (JobFile jobs = JobFile.open(file)) {
      for (; ; documents++) {
        VspmJob job = null;
        try {
          job = jobs.read();
          if (job == null) {
            break;
          }
          String number = jobs.isJsonLines() ? "job " + (documents + 1) + ": " : "";
          report(job, action.apply(job), label + number);
        } catch (IOException e) {
          boolean oneJobsFault = job != null || e instanceof JobFormatException;
          if (!oneJobsFault || !jobs.isJsonLines()) {
            throw e;
          }
          reportError(e);
        }
      }
    }
    if (documents == 0) {
      throw new IOException(file + ": there is no job in it");
    }
  }

  private void report(VspmJob job, Outcome outcome, String place) {
    Verdict verdict = outcome.verdict();
    String status = outcome.statuses().isEmpty() ? "" : " " + outcome.statuses().getLast();
    print(verdict + job.id().map(id -> " [" + id + "]").orElse("") + status);
    String label = job.id().map(id -> id + ": ").orElse(place);
    for (String warning : options.quiet ? List.<String>of() : verdict.warnings()) {
      terminal.err().println("softvsp: warning: " + Terminal.printable(label + warning));
    }
    failed |= !verdict.isAccepted();
  }

  /** The line on standard output keeps the results in step with the jobs. */
  private void reportError(IOException fault) {
    print("error " + fault.getMessage());
    terminal.error(String.valueOf(fault.getMessage()));
    failed = true;
  }

  private void print(String line) {
    terminal.out().println(Terminal.printable(line));
    terminal.out().flush();
  }
}
