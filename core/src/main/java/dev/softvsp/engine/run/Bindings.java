package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The memory that a run's threads share: its frames, and what its barriers store. Reused. */
final class Bindings {

  private final List<FrameInput> inputs;
  private final List<List<PlaneCopier>> inputPlanes = new ArrayList<>();
  private final List<PlaneCopier> outputPlanes;
  private final List<PlaneCopier> callerPlanes = new ArrayList<>();
  private final Map<Line, PlaneCopier> stores = new HashMap<>();
  private final Snapshots snapshots = new Snapshots();

  Bindings(List<FrameInput> inputs, int outputPlaneCount) {
    this.inputs = inputs;
    for (FrameInput input : inputs) {
      inputPlanes.add(newSources(input.layout().format().planeCount()));
    }
    outputPlanes = newSources(outputPlaneCount);
  }

  private List<PlaneCopier> newSources(int count) {
    List<PlaneCopier> sources = Stream.generate(PlaneCopier::new).limit(count).toList();
    callerPlanes.addAll(sources);
    return sources;
  }

  void bind(List<Frame> frames, @Nullable Frame output) {
    if (output != null) {
      point(outputPlanes, output);
    }
    for (int i = 0; i < frames.size(); i++) {
      point(
          inputPlanes.get(i),
          output == null ? frames.get(i) : snapshots.safeFrom(output, frames.get(i), i));
    }
  }

  private static void point(List<PlaneCopier> sources, Frame frame) {
    for (int p = 0; p < sources.size(); p++) {
      sources.get(p).bind(frame.planes().get(p));
    }
  }

  /** Drops the references to the caller's memory, so that it can be collected. */
  void release() {
    callerPlanes.forEach(PlaneCopier::release);
  }

  PlaneCopier source(Stage.Read read) {
    return inputPlanes.get(inputs.indexOf(read.input())).get(read.plane());
  }

  List<PlaneCopier> output() {
    return outputPlanes;
  }

  /** Where a barrier keeps one of its lines. */
  PlaneCopier store(Line line) {
    return stores.computeIfAbsent(
        line,
        _ -> {
          long bytes = (long) line.width() * line.height();
          // Plain kernels can read only a byte array in place, but a huge line does not fit in one.
          MemorySegment memory =
              bytes < Integer.MAX_VALUE / 2
                  ? MemorySegment.ofArray(new byte[(int) bytes])
                  : MemorySegment.ofArray(new long[(int) Math.ceilDiv(bytes, Long.BYTES)]);
          return PlaneCopier.of(Plane.of(memory, 0, line.width()));
        });
  }

  /** False if any memory belongs to a confined arena. */
  boolean isShareable() {
    return callerPlanes.stream()
        .allMatch(source -> ExecutionPlan.isShareable(source.plane().memory()));
  }
}
