package dev.softvsp.cli.job;

import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the driver's verdict on each job of a file. */
@Command(
    description = "Says what Renesas's R-Car driver would say to a job file, and why.",
    sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin JobOptions jobs;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return new JobLoop(terminal, jobs, job -> new JobLoop.Outcome(job.check(jobs.chip), List.of()))
        .run();
  }
}
