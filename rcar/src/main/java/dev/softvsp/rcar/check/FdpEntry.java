package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpProcess;
import dev.softvsp.rcar.struct.FdpSequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An accepted {@code FDP_GO} entry: the pictures that it reads and writes.
 *
 * @param path the path of its {@code fdp_fproc_t} in the job
 * @param sequence the entry's own {@code seq_par}, or else the last one that the handle accepted
 * @param neighbours empty if only the current field is read; one field, to weave with; or the
 *     previous and the next, for motion-adaptive de-interlacing
 */
public record FdpEntry(
    String path,
    FdpProcess process,
    FdpSequence sequence,
    FdpPlanes current,
    List<FdpPlanes> neighbours,
    @Nullable FdpPlanes stillMask,
    FdpPlanes output) {
  /** Returns warnings of likely mistakes, given the buffers that the job has. */
  public List<String> warnings(List<JobBuffer> buffers) {
    Refusal whyUnrunnable = whyUnrunnable();
    return whyUnrunnable == null
        ? MemoryWarnings.of(footprint(), buffers)
        : List.of(String.valueOf(whyUnrunnable.getMessage()));
  }

  public Footprint footprint() {
    return Footprint.of(this);
  }

  /** Returns why the entry cannot be run although the driver accepts it, or null. */
  public @Nullable Refusal whyUnrunnable() {
    Fcp fcp = process.fcpPar();
    return fcp == null || fcp.tlen() == Fdp.FCP_TL_DISABLE
        ? null
        : new Refusal(
            ManagerResult.DRIVER_ERR,
            path + ".fcp_par.tlen",
            fcp.tlen(),
            "tiled input cannot be run, because the layout of its tiles is not public");
  }
}
