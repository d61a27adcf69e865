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
  private final RowWriter[] writers;
  private final Ring.Reader[] counted;
  private final Counter[] counters;

  Workspace(
      Pass pass, Map<Stage, KernelSlot> kernels, Bindings bindings, List<PlaneCopier> targets) {
    this.pass = pass;
    memory = new byte[(int) pass.memoryBytes()];
    float[] scratch = new float[pass.scratchLength()];
    Staging staging = new Staging();
    rings = new Ring[pass.stages().size()];
    for (int s = 0; s < rings.length; s++) {
      Stage stage = pass.stages().get(s);
      Ring.Reader[] inputs = stage.inputs().stream().map(this::reader).toArray(Ring.Reader[]::new);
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
    writers = new RowWriter[targets.size()];
    Arrays.setAll(writers, i -> writer(pass.sinks().get(i), targets.get(i), true));
    counted =
        pass.countRequests().stream()
            .map(countRequest -> reader(countRequest.line()))
            .toArray(Ring.Reader[]::new);
    counters = pass.countRequests().stream().map(Counter::new).toArray(Counter[]::new);
  }

  private Ring.Reader reader(Line line) {
    int offset = Pass.outputOffset(line.stage(), line.output()) + line.offset();
    return new Ring.Reader(rings[pass.indexOf(line.stage())], offset, line.rows());
  }

  /**
   * Chooses how to write a line. A direct write leaves no row in a line buffer, so it is only for
   * lines that nothing else reads.
   */
  private RowWriter writer(Line line, PlaneCopier target, boolean isSink) {
    RowWriter.Buffered buffered =
        new RowWriter.Buffered(reader(line), line.width(), memory, target);
    if (pass.usesOf(line.stage(), line.output()) > 1) {
      return buffered;
    }
    Stage stage = line.stage();
    boolean whole = line.offset() == 0 && line.width() == stage.width(line.output());
    // A kernel with several outputs computes a row when any of them is read, so each of its rows
    // must go to the frame's row of the same number.
    boolean placeable =
        stage.outputCount() == 1
            ? !isSink || line.height() <= stage.height()
            : isSink && line.isSiblingOf(stage.output(line.output()));
    return switch (buffered.reader().ring()) {
      case Ring.Read read -> new RowWriter.Copied(read.source(), buffered);
      case Ring.Chosen chosen when whole ->
          new RowWriter.Chosen(
              chosen,
              line.rows(),
              writer(stage.inputs().get(1), target, false),
              writer(stage.inputs().get(2), target, false));
      case KernelRing ring when whole && placeable -> {
        ring.mayWriteTo(line.output(), target);
        yield new RowWriter.Computed(ring, line.output(), buffered);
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

  /** Releases the frames, and adds this thread's counts to each request's totals. */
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
        writers[sink].writeAll(y, y + count);
        step += count;
      }
    }
  }

  private void runStep(int step, int end) {
    for (int i = 0; i < writers.length; i++) {
      int y = pass.schedule().rowAt(i, step);
      if (y != Schedule.IDLE) {
        writers[i].write(y, y, pass.schedule().stepOf(i, y + 1) >= end);
      }
    }
    for (int i = 0; i < counters.length; i++) {
      int y = pass.schedule().rowAt(writers.length + i, step);
      if (y != Schedule.IDLE) {
        counters[i].count(memory, counted[i].at(y));
      }
    }
  }
}
