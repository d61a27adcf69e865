package dev.softvsp.rcar;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.fdp.FdpJobs;
import dev.softvsp.rcar.jobfile.BufferLoader;
import dev.softvsp.rcar.jobfile.FdpJob;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.lower.DriverBuffers;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs an accepted document in fresh buffers.
 *
 * @param route null for an FDP job
 */
record JobRunner(JobDocument document, @Nullable VspRoute route, List<String> warnings) {
  /** Checks a job as the driver would, and throws a {@link Refusal} at the first broken rule. */
  static JobRunner accept(JobDocument document, Chip chip) {
    FdpJob fdp = document.fdp();
    if (fdp != null) {
      return new JobRunner(document, null, FdpJobs.check(fdp, document.buffers()));
    }
    VspRoute route = VspCheck.check(Objects.requireNonNull(document.vsp()), VspChannel.of(chip));
    return new JobRunner(document, route, route.warnings(document.buffers()));
  }

  /** Throws a {@link Refusal} if the job reaches outside its buffers, or cannot be computed. */
  JobResult run() throws IOException {
    Map<String, byte[]> contents = BufferLoader.load(document.buffers());
    List<Region> regions = new ArrayList<>();
    Map<String, Path> saves = new LinkedHashMap<>();
    for (JobBuffer buffer : document.buffers()) {
      byte[] content = Objects.requireNonNull(contents.get(buffer.name()));
      regions.add(new Region(buffer.name(), buffer.address(), MemorySegment.ofArray(content)));
      if (buffer.save() != null) {
        saves.put(buffer.name(), buffer.save());
      }
    }
    AddressSpace memory = AddressSpace.of(regions);
    if (route == null) {
      List<FdpStatus> statuses =
          FdpJobs.run(Objects.requireNonNull(document.fdp()), memory).stream()
              .map(it -> new FdpStatus(it.picid(), it.vcycle(), it.sensor()))
              .toList();
      return new JobResult(new Findings(null, warnings), contents, saves, statuses);
    }
    PreparedJob job = PreparedJob.prepare(route, memory);
    DriverBuffers.require(route.job(), memory);
    job.execute();
    List<String> all = Stream.concat(warnings.stream(), job.warnings().stream()).toList();
    return new JobResult(new Findings(null, all), contents, saves, List.of());
  }
}
