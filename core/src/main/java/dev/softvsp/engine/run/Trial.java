package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.frame.Plane;
import java.lang.foreign.Arena;
import java.util.Random;
import java.util.function.LongSupplier;

/** Races a vector kernel against its scalar twin on made-up rows, which also gets it compiled. */
final class Trial {
  /** Where a trial stands after a lap. */
  enum Verdict {
    COMPILING,
    /** Compiled, and being timed. */
    TIMING,
    WON,
    LOST
  }

  /** One for each way of having the inputs and the output in an array or in native memory. */
  private static final int WAYS = 4;

  /** By then the default thresholds have put a kernel in the optimising compiler's queue. */
  private static final int CALLS_TO_QUEUE = 1024;

  /** The compiler's first attempt may be thrown away at once, which must not happen to a caller. */
  private static final int LAPS_TO_TRUST = 16;

  /** After so many bytes, a scalar kernel is no longer interpreted. */
  private static final int BYTES_TO_TRUST = 1 << 17;

  /** Optimising the scalar twin will not make up for such a lead, so there is no need to wait. */
  private static final int SURE_LEAD = 8;

  /** A closer race goes on until the scalar twin has had time to be optimised. */
  private static final long NANOS_TO_WIN = 100_000_000;

  /** A kernel's loops are compiled before the rest of it, so it may yet get a little faster. */
  private static final long NANOS_TO_LOSE = 500_000_000;

  private final Stage.Compute stage;
  private final Kernel vector;
  private final LongSupplier clock;
  private final Rows[] ways = new Rows[WAYS];
  private final long harmlessBytes;
  private long bestScalar = Long.MAX_VALUE;
  private long bestVector = Long.MAX_VALUE;
  private int laps;
  private int cleanLaps;
  private long cleanSince;

  Trial(Stage.Compute stage, Kernel vector, LongSupplier clock) {
    this.stage = stage;
    this.vector = vector;
    this.clock = clock;
    Rows rows = Rows.madeUpFor(stage, new Random(0));
    // Every way must have been seen, or the first use of another would undo the compilation.
    Plane plane =
        vector instanceof Streaming
            ? Plane.of(Arena.ofAuto().allocate(rows.memory().length), 0, 0)
            : null;
    for (int way = 0; way < ways.length; way++) {
      ways[way] = new Rows(rows.memory(), rows.in(), rows.out(), rows.scratch());
      Port[] ports = ways[way].ports();
      for (int p = 0; plane != null && p < ports.length; p++) {
        if ((way & (p < rows.in().length ? 1 : 2)) != 0) {
          ports[p].attach(plane, 0);
        }
      }
    }
    // A box in a loop costs about as many bytes as the rows have; one outside it does not matter.
    harmlessBytes = rows.memory().length / 4;
  }

  Kernel vector() {
    return vector;
  }

  /** Whether the vector kernel has been called often enough to expect it to be compiled. */
  boolean isQueued() {
    return laps >= CALLS_TO_QUEUE;
  }

  /**
   * Runs a row in each way, and returns whether one boxed vectors. It says no if it cannot tell.
   */
  boolean boxes() {
    for (int way = 0; way < WAYS; way++) {
      long before = Allocation.soFar();
      // Boxed rows take milliseconds, so the first ends the test. The ways take turns to be first.
      vector.run(ways[(way + laps) % WAYS], row(way));
      if (Allocation.soFar() - before > harmlessBytes) {
        return true;
      }
    }
    return false;
  }

  /** Runs a few rows on each side. Only best times count, because noise can only add to them. */
  Verdict lap() {
    laps++;
    if (boxes()) {
      stage.kernel().run(ways[0], row(0));
      cleanLaps = 0;
      bestVector = Long.MAX_VALUE;
      return Verdict.COMPILING;
    }
    bestScalar = Math.min(bestScalar, time(stage.kernel()));
    long took = time(vector);
    if (Allocation.soFar() == Allocation.UNKNOWN && (!isQueued() || took > bestScalar)) {
      cleanLaps = 0;
      return Verdict.COMPILING;
    }
    long now = clock.getAsLong();
    cleanSince = cleanLaps++ == 0 ? now : cleanSince;
    bestVector = Math.min(bestVector, took);
    return verdict(now - cleanSince);
  }

  private Verdict verdict(long cleanNanos) {
    int calls = cleanLaps * WAYS;
    if (cleanLaps < LAPS_TO_TRUST
        || ((long) calls * stage.width(0) < BYTES_TO_TRUST && calls < CALLS_TO_QUEUE)) {
      return Verdict.TIMING;
    } else if (bestVector < bestScalar / SURE_LEAD) {
      return Verdict.WON;
    } else if (calls < CALLS_TO_QUEUE) {
      return Verdict.TIMING;
    } else if (bestVector < bestScalar) {
      return cleanNanos > NANOS_TO_WIN ? Verdict.WON : Verdict.TIMING;
    }
    return cleanNanos > NANOS_TO_LOSE ? Verdict.LOST : Verdict.TIMING;
  }

  private long time(Kernel kernel) {
    long start = clock.getAsLong();
    for (int call = 0; call < WAYS; call++) {
      kernel.run(ways[call], row(call));
    }
    return clock.getAsLong() - start;
  }

  /** The edges, where a kernel may take another path, and two rows that move down the picture. */
  private int row(int call) {
    return switch ((call + laps / WAYS) % 4) {
      case 0 -> 0;
      case 1 -> stage.height() - 1;
      default -> (37 * laps + call) % stage.height();
    };
  }
}
