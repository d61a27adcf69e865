package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.Random;

/** Races a vector kernel against its scalar twin on made-up rows, which also gets it compiled. */
final class Trial {
  private static final int CALLS_PER_LAP = 16;

  /** Until then the scalar twin may itself be interpreted, and too easy to beat. */
  private static final int LAPS_BEFORE_VERDICT = 48;

  private final Stage.Compute stage;
  private final Kernel vector;
  private final Rows rows;
  private long bestScalar = Long.MAX_VALUE;
  private long bestVector = Long.MAX_VALUE;
  private int laps;

  Trial(Stage.Compute stage, Kernel vector) {
    this.stage = stage;
    this.vector = vector;
    this.rows = Rows.madeUpFor(stage, new Random(0));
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
      kernel.run(rows, call % stage.height());
    }
    return System.nanoTime() - start;
  }
}
