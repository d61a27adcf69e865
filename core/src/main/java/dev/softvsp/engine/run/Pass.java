package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.CountRequest;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One sweep down a picture: the stages that some sinks depend on, and where each stage's ring lies
 * in a thread's line buffers. Immutable.
 */
final class Pass {
  private static final int CACHE_LINE = 64;

  /**
   * Where the first ring starts. An array's data usually begins 16 bytes into a cache line, so this
   * aligns the rows.
   */
  private static final int ORIGIN = KernelRows.SLACK + CACHE_LINE - 16;

  private final List<Line> sinks;
  private final List<CountRequest> countRequests;
  private final List<Stage> stages = new ArrayList<>();
  private final Map<Stage, Integer> indexes = new HashMap<>();
  private final Schedule schedule;
  private final int[] depths;
  private final int[] bases;
  private final long memoryBytes;

  Pass(List<Line> planes, List<CountRequest> countRequests) {
    this.countRequests = countRequests;
    sinks = Stream.concat(planes.stream(), countRequests.stream().map(CountRequest::line)).toList();
    sinks.forEach(sink -> collect(sink.stage()));
    schedule = new Schedule(sinks, countRequests);
    depths = RingSizes.of(this);
    bases = new int[stages.size()];
    long end = ORIGIN;
    for (int s = 0; s < bases.length; s++) {
      bases[s] = (int) end;
      Stage stage = stages.get(s);
      end += (long) depths[s] * outputOffset(stage, stage.outputCount());
    }
    memoryBytes = end + KernelRows.SLACK;
  }

  /** Where an output's row lies within one slot of its stage's ring. */
  static int outputOffset(Stage stage, int output) {
    boolean holdsRows = !(stage instanceof Stage.Choice || stage instanceof Stage.Slices);
    int offset = 0;
    for (int o = 0; o < output && holdsRows; o++) {
      offset += Math.ceilDiv(stage.width(o) + KernelRows.SLACK, CACHE_LINE) * CACHE_LINE;
    }
    return offset;
  }

  private void collect(Stage stage) {
    if (!indexes.containsKey(stage)) {
      for (Line input : stage.inputs()) {
        collect(input.stage());
      }
      indexes.put(stage, stages.size());
      stages.add(stage);
    }
  }

  int indexOf(Stage stage) {
    return Objects.requireNonNull(indexes.get(stage));
  }

  Schedule schedule() {
    return schedule;
  }

  /** The lines that are written to memory. */
  List<Line> planes() {
    return sinks.subList(0, sinks.size() - countRequests.size());
  }

  List<CountRequest> countRequests() {
    return countRequests;
  }

  /** The planes, then the lines that are counted. */
  List<Line> sinks() {
    return sinks;
  }

  /** Every stage, each after those that feed it. */
  List<Stage> stages() {
    return stages;
  }

  int steps() {
    return schedule.steps();
  }

  int depth(int stage) {
    return depths[stage];
  }

  int base(int stage) {
    return bases[stage];
  }

  long memoryBytes() {
    return memoryBytes;
  }

  int scratchLength() {
    int length = 0;
    for (Stage stage : stages) {
      if (stage instanceof Stage.Compute compute) {
        length = Math.max(length, compute.kernel().scratchLength());
      }
    }
    return length;
  }

  /** How many lines read an output of a stage. */
  long usesOf(Stage stage, int output) {
    Stream<Line> uses =
        Stream.concat(sinks.stream(), stages.stream().flatMap(each -> each.inputs().stream()));
    return uses.filter(use -> use.stage().equals(stage) && use.output() == output).count();
  }
}
