package dev.softvsp.rcar.fdp;

import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.jobfile.FdpJob;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.FdpReport;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks or runs a job file's FDP sequence on a new handle, and stops at the first refused entry.
 */
public final class FdpJobs {
  private FdpJobs() {}

  /**
   * Returns warnings of likely mistakes.
   *
   * @throws Refusal at the first broken rule
   */
  public static List<String> check(FdpJob job, List<JobBuffer> buffers) {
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
  public static List<FdpReport> run(FdpJob job, AddressSpace memory) {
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
