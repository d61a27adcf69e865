package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One thread's line buffers for one pass. */
final class Workspace {
  /** Takes the finished rows of a pass. */
  interface Drain {
    void accept(int sink, int y, byte[] memory, int at);
  }

  private final Pass pass;
  private final Drain drain;
  private final byte[] memory;
  private final Ring[] rings;
  private final Ring.Tap[] sinks;

  Workspace(Pass pass, Map<Stage, Twins> kernels, Bindings bindings, Drain drain) {
    this.pass = pass;
    this.drain = drain;
    memory = new byte[pass.memoryBytes()];
    int scratchLength = 0;
    for (Stage stage : pass.stages()) {
      if (stage instanceof Stage.Compute compute) {
        scratchLength = Math.max(scratchLength, compute.kernel().scratchLength());
      }
    }
    float[] scratch = new float[scratchLength];
    rings = new Ring[pass.stages().size()];
    for (int s = 0; s < rings.length; s++) {
      Stage stage = pass.stages().get(s);
      Ring.Tap[] inputs = taps(stage.inputs());
      rings[s] =
          switch (stage) {
            case Stage.Read read -> new Ring.Read(pass, read, bindings, memory);
            case Stage.Strips strips -> new Ring.Strips(pass, strips, bindings, memory);
            case Stage.Choice _ -> new Ring.Chosen(pass, stage, inputs, memory);
            case Stage.Compute _ -> {
              int[] out = new int[stage.outputCount()];
              Rows rows = new Rows(memory, new int[inputs.length], out, scratch);
              Twins twins = Objects.requireNonNull(kernels.get(stage));
              yield new Ring.Computed(pass, stage, twins, inputs, rows);
            }
          };
    }
    sinks = taps(pass.sinks());
  }

  private Ring.Tap[] taps(List<Line> lines) {
    Ring.Tap[] taps = new Ring.Tap[lines.size()];
    for (int i = 0; i < taps.length; i++) {
      Line line = lines.get(i);
      int offset = Pass.outputOffset(line.stage(), line.output()) + line.offset();
      taps[i] = new Ring.Tap(rings[pass.indexOf(line.stage())], offset, line.rows());
    }
    return taps;
  }

  /** Forgets the rows of the frame before. */
  void reset() {
    for (Ring ring : rings) {
      ring.clear();
    }
  }

  /** Runs the steps from {@code first} up to, not including, {@code end}. */
  void run(int first, int end) {
    for (int step = first; step < end; step++) {
      run(step);
    }
  }

  private void run(int step) {
    for (int i = 0; i < sinks.length; i++) {
      int y = pass.rowAt(i, step);
      if (y != Pass.IDLE) {
        drain.accept(i, y, memory, sinks[i].at(y));
      }
    }
  }
}
