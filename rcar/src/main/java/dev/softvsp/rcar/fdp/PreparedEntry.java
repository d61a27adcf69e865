package dev.softvsp.rcar.fdp;

import dev.softvsp.frame.Frame;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.FdpPlanes;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.lower.JobFrames;
import dev.softvsp.rcar.lower.PlanCache;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.FdpComb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An accepted FDP entry whose addresses have been resolved to frames. */
final class PreparedEntry {
  private static final PlanCache<FieldPlan.CacheKey, FieldPlan> PLANS = new PlanCache<>();

  private final FdpEntry entry;
  private final boolean readsStillMask;
  private final Frame current;
  private final List<Frame> neighbours;
  private final @Nullable Frame stillMask;
  private final Frame output;

  PreparedEntry(FdpEntry entry, boolean readsStillMask, AddressSpace memory) {
    Refusal whyUnrunnable = entry.whyUnrunnable();
    if (whyUnrunnable != null) {
      throw whyUnrunnable;
    }
    this.entry = entry;
    this.readsStillMask = readsStillMask;
    current = JobFrames.of(entry.current(), memory);
    neighbours = entry.neighbours().stream().map(it -> JobFrames.of(it, memory)).toList();
    FdpPlanes mask = entry.stillMask();
    stillMask = mask == null ? null : JobFrames.of(mask, memory);
    output = JobFrames.of(entry.output(), memory);
  }

  /** Writes the frame and the still mask, and returns the sensor words. */
  List<Long> execute() {
    FieldPlan.CacheKey key =
        new FieldPlan.CacheKey(
            current.layout(),
            parity(),
            neighbours.stream().map(Frame::layout).toList(),
            stillMask == null ? null : stillMask.layout(),
            readsStillMask,
            comb(),
            output.layout().format());
    return PLANS.get(key, () -> new FieldPlan(key)).run(current, neighbours, stillMask, output);
  }

  private @Nullable Parity parity() {
    if (entry.sequence().seqMode() == Fdp.FDP_SEQ_PROG) {
      return null;
    }
    return entry.process().currentField() == Fdp.FDP_CF_TOP ? Parity.TOP : Parity.BOTTOM;
  }

  private CombDetector comb() {
    FdpComb comb = entry.process().ipcPar();
    return comb == null
        ? CombDetector.OFF
        : new CombDetector(comb.cmbOfst(), comb.cmbMax(), comb.cmbGard());
  }
}
