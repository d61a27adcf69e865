package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.frame.Plane;
import java.lang.foreign.Arena;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Races a vector kernel against its scalar twin on made-up rows, which also gets it compiled. */
final class Trial {
  private static final int CALLS_PER_LAP = 16;

  /** Until then the scalar twin may itself be interpreted, and too easy to beat. */
  private static final int LAPS_BEFORE_VERDICT = 48;

  /** By then the kernel has been called often enough to be in the compiler's queue. */
  private static final int LAPS_TO_QUEUE = 96;

  /** The compiler's first attempt may be thrown away at once, which must not happen to a caller. */
  private static final int WINS_IN_A_ROW = 8;

  private static final int UNCOMPILED_SLOWDOWN = 3;
  private static final long NANOS_TO_COMPILE = 20_000_000_000L;
  private static final long NANOS_TO_IMPROVE = 4_000_000_000L;

  /** Leaves the processor to the compiler. */
  private static final long PAUSE_NANOS = 1_000_000;

  private final Stage.Compute stage;
  private final Kernel vector;
  private final Rows rows;
  private final Rows nativeRows;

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

  /** Returns whether the vector kernel is the faster. This takes as long as its compilation. */
  boolean isWon() {
    long bestScalar = Long.MAX_VALUE;
    int streak = 0;
    long compiledAt = 0;
    long queuedAt = 0;
    for (int laps = 1; ; laps++) {
      bestScalar = Math.min(bestScalar, time(stage.kernel()));
      long latest = time(vector);
      streak = latest < bestScalar ? streak + 1 : 0;
      long now = System.nanoTime();
      if (laps >= LAPS_BEFORE_VERDICT && streak >= WINS_IN_A_ROW) {
        return true;
      } else if (laps <= LAPS_TO_QUEUE) {
        queuedAt = now;
        compiledAt = now;
        continue;
      }
      // A busy machine must not cost a kernel its chance, so only a compiled one loses quickly.
      compiledAt = latest > UNCOMPILED_SLOWDOWN * bestScalar ? now : compiledAt;
      if (now - compiledAt > NANOS_TO_IMPROVE || now - queuedAt > NANOS_TO_COMPILE) {
        return false;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  private long time(Kernel kernel) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_LAP; call++) {
      kernel.run(call % 2 == 0 ? rows : nativeRows, call % stage.height());
    }
    return System.nanoTime() - start;
  }
}
