package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.frame.Plane;
import java.lang.foreign.Arena;
import java.util.Random;

/** Races a vector kernel against its scalar twin on made-up rows, which also gets it compiled. */
final class Trial {
  private static final int CALLS_PER_LAP = 16;

  /** Until then the scalar twin may itself be interpreted, and too easy to beat. */
  private static final int LAPS_BEFORE_VERDICT = 48;

  private final Stage.Compute stage;
  private final Kernel vector;
  private final Rows rows;
  private final Rows nativeRows;
  private long bestScalar = Long.MAX_VALUE;
  private long bestVector = Long.MAX_VALUE;
  private int laps;

  Trial(Stage.Compute stage, Kernel vector) {
    this.stage = stage;
    this.vector = vector;
    this.rows = Rows.madeUpFor(stage, new Random(0));
    this.nativeRows = Rows.madeUpFor(stage, new Random(0));
    if (vector instanceof Streaming) {
      // Both ways must have been seen, or the first use of the other would undo the compilation.
      Plane plane = Plane.of(Arena.ofAuto().allocate(rows.memory().length), 0, 0);
      for (Port port : nativeRows.ports()) {
        port.attach(plane, 0);
      }
    }
  }

  /** Runs both kernels a few more times, and returns whether the vector one has won. */
  boolean lap() {
    bestScalar = Math.min(bestScalar, time(stage.kernel()));
    bestVector = Math.min(bestVector, time(vector));
    return ++laps >= LAPS_BEFORE_VERDICT && bestVector < bestScalar;
  }

  private long time(Kernel kernel) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_LAP; call++) {
      kernel.run(call % 2 == 0 ? rows : nativeRows, call % stage.height());
    }
    return System.nanoTime() - start;
  }
}
