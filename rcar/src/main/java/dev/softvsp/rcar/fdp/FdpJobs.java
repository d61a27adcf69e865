package dev.softvsp.rcar.fdp;

import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.jobfile.FdpJob;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.FdpReport;
import java.util.ArrayList;
import java.util.List;

/** Enters a job file's sequence on a new handle. The first refusal ends it. */
public final class FdpJobs {
  private FdpJobs() {}

  /**
   * Returns what is probably a mistake.
   *
   * @throws Refusal at the first broken rule
   */
  public static List<String> check(FdpJob job, List<Buffer> buffers) {
    FdpHandle handle = new FdpHandle(job.init());
    List<String> warnings = new ArrayList<>();
    job.entries()
        .forEach(
            (path, start) -> {
              FdpEntry entry = handle.check(path, start);
              if (entry != null) {
                warnings.addAll(entry.warnings(buffers));
              }
            });
    return warnings.stream().distinct().toList();
  }

  /**
   * Returns the status after each entry.
   *
   * @throws Refusal before any entry has been run
   */
  public static List<FdpReport> run(FdpJob job, Memory memory) {
    FdpHandle handle = new FdpHandle(job.init());
    List<Runnable> entries = new ArrayList<>();
    job.entries().forEach((path, start) -> entries.add(handle.prepare(path, start, memory)));
    List<FdpReport> statuses = new ArrayList<>();
    for (Runnable entry : entries) {
      entry.run();
      statuses.add(handle.status());
    }
    return statuses;
  }
}
