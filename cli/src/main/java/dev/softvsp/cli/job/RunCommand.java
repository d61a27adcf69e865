package dev.softvsp.cli.job;

import dev.softvsp.cli.output.Overwrites;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.rcar.JobResult;
import dev.softvsp.rcar.VspmJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks and runs each job of a file, and saves its buffers. */
@Command(
    description = "Checks an R-Car job file, runs it, and saves the buffers that ask for it.",
    sortOptions = false)
public final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin JobOptions jobs;

  public RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return new JobLoop(terminal, jobs, this::run).run();
  }

  private JobLoop.Outcome run(VspmJob job) throws IOException {
    JobResult result = job.run(jobs.chip);
    protectJobFiles(result);
    save(result);
    return new JobLoop.Outcome(result.verdict(), result.statuses());
  }

  private void protectJobFiles(JobResult result) throws IOException {
    for (Map.Entry<String, Path> save : result.saves().entrySet()) {
      Path path = save.getValue();
      if (Overwrites.find(List.of(path), jobs.files).isPresent()) {
        throw new IOException(
            "buffers."
                + save.getKey()
                + ".save: "
                + path
                + " is the job file; choose another name");
      }
    }
  }

  /** No file is replaced until all are whole. */
  private static void save(JobResult result) throws IOException {
    Map<ByteOutput, Path> outputs = new LinkedHashMap<>();
    String current = "";
    try {
      for (Map.Entry<String, Path> save : result.saves().entrySet()) {
        current = save.getValue().toString();
        ByteOutput output = ByteOutput.create(save.getValue());
        outputs.put(output, save.getValue());
        output.write(result.buffer(save.getKey()));
      }
      for (Map.Entry<ByteOutput, Path> output : outputs.entrySet()) {
        current = output.getValue().toString();
        output.getKey().commit();
      }
    } catch (IOException e) {
      throw ErrorMessages.in(current, e);
    } finally {
      for (ByteOutput output : outputs.keySet()) {
        output.close();
      }
    }
  }
}
