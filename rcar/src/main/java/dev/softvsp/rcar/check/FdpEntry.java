package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpProcess;
import dev.softvsp.rcar.struct.FdpSequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the driver programs for an accepted {@code FDP_GO} entry.
 *
 * @param path that of the {@code fdp_fproc_t}
 * @param sequence the entry's own or the remembered one
 * @param neighbours none; the field to weave with; or the previous and the next, to adapt
 */
public record FdpEntry(
    String path,
    FdpProcess process,
    FdpSequence sequence,
    FdpPlanes current,
    List<FdpPlanes> neighbours,
    @Nullable FdpPlanes stillMask,
    FdpPlanes output) {
  /** Returns what is probably a mistake, if the entry's memory is these buffers. */
  public List<String> warnings(List<Buffer> buffers) {
    Refusal obstacle = obstacle();
    return obstacle == null
        ? MemoryWarnings.of(footprint(), buffers)
        : List.of(String.valueOf(obstacle.getMessage()));
  }

  public Footprint footprint() {
    return Footprint.of(this);
  }

  /** Returns why the entry cannot be run although the driver accepts it, or null. */
  public @Nullable Refusal obstacle() {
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
