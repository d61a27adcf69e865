package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Input;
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

/** What the threads of one run share: its frames, and the stores behind its barriers. Reused. */
final class Bindings {

  private final List<Input> inputs;
  private final List<List<PlaneRows>> inputPlanes = new ArrayList<>();
  private final List<PlaneRows> outputPlanes;
  private final List<PlaneRows> callers = new ArrayList<>();
  private final Map<Line, PlaneRows> stores = new HashMap<>();
  private final Snapshots snapshots = new Snapshots();

  Bindings(List<Input> inputs, int outputPlaneCount) {
    this.inputs = inputs;
    for (Input input : inputs) {
      inputPlanes.add(newSources(input.layout().format().planeCount()));
    }
    outputPlanes = newSources(outputPlaneCount);
  }

  private List<PlaneRows> newSources(int count) {
    List<PlaneRows> sources = Stream.generate(PlaneRows::new).limit(count).toList();
    callers.addAll(sources);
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

  private static void point(List<PlaneRows> sources, Frame frame) {
    for (int p = 0; p < sources.size(); p++) {
      sources.get(p).bind(frame.planes().get(p));
    }
  }

  /** Lets go of the caller's memory. */
  void release() {
    callers.forEach(PlaneRows::release);
  }

  PlaneRows source(Stage.Read read) {
    return inputPlanes.get(inputs.indexOf(read.input())).get(read.plane());
  }

  List<PlaneRows> output() {
    return outputPlanes;
  }

  /** Where a barrier keeps one of its lines. */
  PlaneRows store(Line line) {
    return stores.computeIfAbsent(
        line,
        _ -> {
          long bytes = (long) line.width() * line.height();
          // Kernels can read only a byte array in place, but that may be too small.
          MemorySegment memory =
              bytes < Integer.MAX_VALUE / 2
                  ? MemorySegment.ofArray(new byte[(int) bytes])
                  : MemorySegment.ofArray(new long[(int) Math.ceilDiv(bytes, Long.BYTES)]);
          return PlaneRows.of(Plane.of(memory, 0, line.width()));
        });
  }

  /** False if any memory belongs to a confined arena. */
  boolean isShareable() {
    return callers.stream().allMatch(source -> Plan.isShareable(source.plane().memory()));
  }
}
