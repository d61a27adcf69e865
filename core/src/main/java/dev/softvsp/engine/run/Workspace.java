package dev.softvsp.engine.run;

import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.graph.Staging;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One thread's line buffers for one pass. */
final class Workspace {
  private final Pass pass;
  private final byte[] memory;
  private final Ring[] rings;
  private final Drain[] drains;
  private final Ring.Tap[] counted;
  private final Counter[] counters;

  Workspace(Pass pass, Map<Stage, KernelSlot> kernels, Bindings bindings, List<PlaneRows> targets) {
    this.pass = pass;
    memory = new byte[(int) pass.memoryBytes()];
    float[] scratch = new float[pass.scratchLength()];
    Staging staging = new Staging();
    rings = new Ring[pass.stages().size()];
    for (int s = 0; s < rings.length; s++) {
      Stage stage = pass.stages().get(s);
      Ring.Tap[] inputs = stage.inputs().stream().map(this::tap).toArray(Ring.Tap[]::new);
      rings[s] =
          switch (stage) {
            case Stage.Read read -> new Ring.Read(pass, read, bindings, memory);
            case Stage.Strips strips -> new Ring.Strips(pass, strips, bindings, memory);
            case Stage.Choice _ -> new Ring.Chosen(pass, stage, inputs, memory);
            case Stage.Slices slices -> new Ring.Sliced(pass, slices, inputs[0]);
            case Stage.Compute _ ->
                new KernelRing(
                    pass,
                    Objects.requireNonNull(kernels.get(stage)),
                    inputs,
                    memory,
                    scratch,
                    staging);
          };
    }
    drains = new Drain[targets.size()];
    Arrays.setAll(drains, i -> drain(pass.sinks().get(i), targets.get(i), true));
    counted = pass.tallies().stream().map(tally -> tap(tally.line())).toArray(Ring.Tap[]::new);
    counters = pass.tallies().stream().map(Counter::new).toArray(Counter[]::new);
  }

  private Ring.Tap tap(Line line) {
    int offset = Pass.outputOffset(line.stage(), line.output()) + line.offset();
    return new Ring.Tap(rings[pass.indexOf(line.stage())], offset, line.rows());
  }

  /** The shorter ways leave no row in a line buffer, so they are for lines with no other use. */
  private Drain drain(Line line, PlaneRows target, boolean isSink) {
    Drain.Buffered buffered = new Drain.Buffered(tap(line), line.width(), memory, target);
    if (pass.usesOf(line.stage(), line.output()) > 1) {
      return buffered;
    }
    Stage stage = line.stage();
    boolean whole = line.offset() == 0 && line.width() == stage.width(line.output());
    // Other outputs can ask for a row at any time, and it must then know its place.
    boolean placeable =
        stage.outputCount() == 1
            ? !isSink || line.height() <= stage.height()
            : isSink && line.isSiblingOf(stage.output(line.output()));
    return switch (buffered.tap().ring()) {
      case Ring.Read read -> new Drain.Copied(read.source(), buffered);
      case Ring.Chosen chosen when whole ->
          new Drain.Chosen(
              chosen,
              line.rows(),
              drain(stage.inputs().get(1), target, false),
              drain(stage.inputs().get(2), target, false));
      case KernelRing ring when whole && placeable -> {
        ring.mayWriteTo(line.output(), target);
        yield new Drain.Computed(ring, line.output(), buffered);
      }
      default -> buffered;
    };
  }

  /** Makes ready for the frames that are now bound. */
  void begin() {
    for (Ring ring : rings) {
      ring.begin();
    }
    for (Counter counter : counters) {
      counter.clear();
    }
  }

  /** Lets go of those frames, and adds what was counted to each tally's totals. */
  void end(List<long[]> totals) {
    for (int i = 0; i < counters.length; i++) {
      counters[i].addTo(totals.get(i));
    }
    for (Ring ring : rings) {
      ring.end();
    }
  }

  /** Runs the steps from {@code first} up to, not including, {@code end}. */
  void run(int first, int end) {
    Schedule schedule = pass.schedule();
    for (int step = first; step < end; ) {
      int sink = schedule.onlyPlaneAt(step);
      if (sink == Schedule.IDLE) {
        runStep(step++, end);
      } else {
        int y = schedule.rowAt(sink, step);
        int count = Math.min(end - step, pass.sinks().get(sink).height() - y);
        drains[sink].writeAll(y, y + count);
        step += count;
      }
    }
  }

  private void runStep(int step, int end) {
    for (int i = 0; i < drains.length; i++) {
      int y = pass.schedule().rowAt(i, step);
      if (y != Schedule.IDLE) {
        drains[i].write(y, y, pass.schedule().stepOf(i, y + 1) >= end);
      }
    }
    for (int i = 0; i < counters.length; i++) {
      int y = pass.schedule().rowAt(drains.length + i, step);
      if (y != Schedule.IDLE) {
        counters[i].count(memory, counted[i].at(y));
      }
    }
  }
}
