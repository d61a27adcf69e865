package dev.softvsp.rcar;

import dev.softvsp.rcar.check.Findings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;

/**
 * Holds the result of running a job: its verdict and, if it ran, its buffers.
 *
 * {@snippet :
 * JobResult result = job.run(Chip.H3);
 * if (result.verdict().isAccepted()) {
 *   ByteBuffer picture = result.buffer("out");
 * }
 * }
 */
public final class JobResult {
  private final Verdict verdict;
  private final Map<String, byte[]> contents;
  private final Map<String, Path> saves;
  private final List<FdpStatus> statuses;

  JobResult(Findings refused) {
    this(refused, Map.of(), Map.of(), List.of());
  }

  JobResult(
      Findings findings,
      Map<String, byte[]> contents,
      Map<String, Path> saves,
      List<FdpStatus> statuses) {
    this.statuses = statuses;
    this.verdict = new Verdict(findings);
    this.contents = contents;
    this.saves = Collections.unmodifiableMap(saves);
  }

  /**
   * Returns the driver's verdict. A job that the driver accepts gets {@code R_VSPM_DRIVER_ERR}
   * instead if it reaches outside its buffers, or if its settings describe no picture that can be
   * computed.
   */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * Returns a little-endian view of a buffer as the job left it.
   *
   * @throws NoSuchElementException if the job was refused, or has no such buffer
   */
  public ByteBuffer buffer(String name) {
    byte[] content = contents.get(name);
    if (content == null) {
      throw new NoSuchElementException(
          verdict.isAccepted()
              ? "the job has no buffer " + name
              : "the job did not run: " + verdict);
    }
    return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the status after each entry of an FDP job; none for a VSP job or a refused one. */
  public List<FdpStatus> statuses() {
    return statuses;
  }

  /**
   * Returns each {@code save} path by its buffer's name; none if the job was refused. Writing them
   * is up to the caller.
   */
  public Map<String, Path> saves() {
    return saves;
  }
}
