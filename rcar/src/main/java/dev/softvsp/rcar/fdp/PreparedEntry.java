package dev.softvsp.rcar.fdp;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.FdpPlanes;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.lower.Frames;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.FdpComb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An accepted entry whose pictures have been found in memory. */
final class PreparedEntry {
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
    PipelineBuilder field = Pipeline.from(current);
    List<PipelineBuilder> others = neighbours.stream().map(Pipeline::from).toList();
    // The frame may lie over the fields, so whatever else reads them comes first.
    List<Long> sensors = Sensors.measure(field, others);
    Frame motion = stillMask == null ? null : motion(stillMask.layout(), others);
    write(frame(field, others), output);
    if (motion != null) {
      write(Pipeline.from(motion), requireNonNull(stillMask));
    }
    return sensors;
  }

  /** Without both neighbours no motion is seen, and the mask is all 0. */
  private static Frame motion(FrameLayout layout, List<PipelineBuilder> others) {
    Frame mask = Frame.wrap(layout, new byte[(int) layout.byteSize()]);
    if (!others.isEmpty()) {
      write(Fields.stillMask(others.getFirst(), others.getLast()), mask);
    }
    return mask;
  }

  private PipelineBuilder frame(PipelineBuilder field, List<PipelineBuilder> others) {
    if (entry.sequence().seqMode() == Fdp.FDP_SEQ_PROG) {
      return field;
    }
    Parity parity = entry.process().currentField() == Fdp.FDP_CF_TOP ? Parity.TOP : Parity.BOTTOM;
    return switch (others.size()) {
      case 0 -> Fields.interpolate(field, parity);
      case 1 -> Fields.weave(field, parity, others.getFirst());
      default ->
          Fields.adapt(
              field,
              parity,
              others.getFirst(),
              others.getLast(),
              hasHistory ? Pipeline.from(requireNonNull(stillMask)) : null,
              comb());
    };
  }

  private CombDetector comb() {
    FdpComb comb = entry.process().ipcPar();
    return comb == null
        ? CombDetector.OFF
        : new CombDetector(comb.cmbOfst(), comb.cmbMax(), comb.cmbGard());
  }

  private static void write(PipelineBuilder picture, Frame target) {
    picture.to(target.layout().format()).run(List.of(), target);
  }
}
