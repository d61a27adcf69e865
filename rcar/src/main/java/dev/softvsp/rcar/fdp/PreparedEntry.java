package dev.softvsp.rcar.fdp;

import dev.softvsp.frame.Frame;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.FdpPlanes;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.lower.Frames;
import dev.softvsp.rcar.lower.PlanCache;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.FdpComb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An accepted entry whose pictures have been found in memory. */
final class PreparedEntry {
  private static final PlanCache<FieldPlan.Shape, FieldPlan> PLANS = new PlanCache<>();

  private final FdpEntry entry;
  private final boolean hasHistory;
  private final Frame current;
  private final List<Frame> neighbours;
  private final @Nullable Frame stillMask;
  private final Frame output;

  PreparedEntry(FdpEntry entry, boolean hasHistory, Memory memory) {
    Refusal obstacle = entry.obstacle();
    if (obstacle != null) {
      throw obstacle;
    }
    this.entry = entry;
    this.hasHistory = hasHistory;
    current = Frames.of(entry.current(), memory);
    neighbours = entry.neighbours().stream().map(it -> Frames.of(it, memory)).toList();
    FdpPlanes mask = entry.stillMask();
    stillMask = mask == null ? null : Frames.of(mask, memory);
    output = Frames.of(entry.output(), memory);
  }

  /** Writes the frame and the still mask, and returns the sensor words. */
  List<Long> execute() {
    FieldPlan.Shape shape =
        new FieldPlan.Shape(
            current.layout(),
            parity(),
            neighbours.stream().map(Frame::layout).toList(),
            stillMask == null ? null : stillMask.layout(),
            hasHistory,
            comb(),
            output.layout().format());
    return PLANS.get(shape, () -> new FieldPlan(shape)).run(current, neighbours, stillMask, output);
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
