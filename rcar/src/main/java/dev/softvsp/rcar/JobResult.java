package dev.softvsp.rcar;

import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.fdp.FdpJobs;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.jobfile.BufferLoader;
import dev.softvsp.rcar.jobfile.FdpJob;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.lower.KernelBuffers;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.Start;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Hands over what running a job gave: its verdict and, if it ran, its buffers.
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

  private JobResult(Findings refused) {
    this(refused, Map.of(), Map.of(), List.of());
  }

  private JobResult(
      Findings findings,
      Map<String, byte[]> contents,
      Map<String, Path> saves,
      List<FdpStatus> statuses) {
    this.statuses = statuses;
    this.verdict = new Verdict(findings);
    this.contents = contents;
    this.saves = Collections.unmodifiableMap(saves);
  }

  static JobResult of(JobDocument document, Findings checked) throws IOException {
    if (checked.refusal() != null) {
      return new JobResult(checked);
    }
    Map<String, byte[]> contents = BufferLoader.load(document.buffers());
    List<Region> regions = new ArrayList<>();
    Map<String, Path> saves = new LinkedHashMap<>();
    for (Buffer buffer : document.buffers()) {
      byte[] content = Objects.requireNonNull(contents.get(buffer.name()));
      regions.add(new Region(buffer.name(), buffer.address(), MemorySegment.ofArray(content)));
      if (buffer.save() != null) {
        saves.put(buffer.name(), buffer.save());
      }
    }
    Memory memory = Memory.of(regions);
    try {
      FdpJob fdp = document.fdp();
      if (fdp != null) {
        List<FdpStatus> statuses =
            FdpJobs.run(fdp, memory).stream()
                .map(it -> new FdpStatus(it.picid(), it.vcycle(), it.sensor()))
                .toList();
        return new JobResult(checked, contents, saves, statuses);
      }
      Start vsp = Objects.requireNonNull(document.vsp());
      PreparedJob job = PreparedJob.prepare(vsp, memory);
      KernelBuffers.require(vsp, memory);
      job.execute();
      List<String> warnings =
          Stream.concat(checked.warnings().stream(), job.warnings().stream()).toList();
      return new JobResult(new Findings(null, warnings), contents, saves, List.of());
    } catch (Refusal refusal) {
      return new JobResult(new Findings(refusal, List.of()));
    }
  }

  /**
   * Returns the driver's verdict, or {@code R_VSPM_DRIVER_ERR} for a job that it accepts but that
   * reaches outside its buffers or has no meaning.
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
