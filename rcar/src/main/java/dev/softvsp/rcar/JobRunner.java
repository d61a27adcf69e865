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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs a checked document in fresh buffers. */
final class JobRunner {
  private JobRunner() {}

  static JobResult run(JobDocument document, Findings checked) throws IOException {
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
}
