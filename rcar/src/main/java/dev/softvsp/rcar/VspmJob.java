package dev.softvsp.rcar;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.jobfile.MalformedJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Checks and runs one job: the structs that a C program passes to {@code vspm_entry_job}, with
 * named buffers for its memory. An FDP job may be a sequence of entries, which stops at the first
 * one that is refused. Instances are immutable.
 *
 * {@snippet :
 * Verdict verdict = VspmJob.parse(json, Path.of(".")).check(Chip.H3);
 * }
 */
public final class VspmJob {
  private final JobDocument document;

  private VspmJob(JobDocument document) {
    this.document = document;
  }

  /**
   * Reads one JSON document, whose {@code file} paths are relative to this folder.
   *
   * @throws JobFormatException if it is not a job
   */
  public static VspmJob parse(String json, Path folder) throws JobFormatException {
    try {
      return new VspmJob(JobReader.read(json, folder));
    } catch (MalformedJob e) {
      throw new JobFormatException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the document's {@code id}. */
  public Optional<String> id() {
    return Optional.ofNullable(document.id());
  }

  /**
   * Returns what Renesas's kernel driver would say on this chip. {@link Chip#HOST} has every module
   * on one channel, as no real chip does. No buffer is read.
   */
  public Verdict check(Chip chip) {
    try {
      return new Verdict(new Findings(null, JobRunner.accept(document, chip).warnings()));
    } catch (Refusal refusal) {
      return new Verdict(new Findings(refusal, List.of()));
    }
  }

  /**
   * Checks the job and, if it is accepted and stays within its buffers, runs it on the calling
   * thread. Each run has fresh buffers, and no file is written.
   *
   * @throws IOException if a buffer's file cannot be read or is longer than its {@code size}, or if
   *     the buffers have more than 1 GiB each or 2 GiB together
   */
  public JobResult run(Chip chip) throws IOException {
    try {
      return JobRunner.accept(document, chip).run();
    } catch (Refusal refusal) {
      return new JobResult(new Findings(refusal, List.of()));
    }
  }
}
