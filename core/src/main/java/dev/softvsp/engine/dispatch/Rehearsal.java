package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;

/**
 * Runs a stage's kernel on made-up rows, which gets it compiled.
 *
 * <p>Vector code boxes every vector until the optimising compiler has put them in registers. So
 * what it allocates tells how it is compiled, however busy the machine is.
 */
final class Rehearsal {
  /** One for each way of having the inputs and the output in an array or in native memory. */
  private static final int WAYS = 4;

  /** The compiler's first attempt may be thrown away at once, which must not happen to a caller. */
  private static final int LAPS_TO_TRUST = 16;

  private static final int CALLS_TO_QUEUE = 1024;

  private final KernelSlot slot;
  private final Kernel kernel;
  private final Rows[] ways = new Rows[WAYS];
  private int calls;

  Rehearsal(KernelSlot slot, Kernel kernel) {
    this.slot = slot;
    this.kernel = kernel;
    Rows rows = Rows.madeUpFor(slot.stage(), new Random(0));
    Arrays.fill(ways, rows);
    if (kernel instanceof Streaming) {
      // Every way must have been seen, or the first use of another would undo the compilation.
      MemorySegment offHeap = Arena.ofAuto().allocate(rows.memory().length);
      for (int way = 1; way < WAYS; way++) {
        ways[way] = new Rows(rows.memory(), rows.in(), rows.out(), rows.scratch(), rows.staging());
        Port[] ports = ways[way].ports();
        for (int p = 0; p <= rows.in().length; p++) {
          if ((way & (p < rows.in().length ? 1 : 2)) != 0) {
            ports[p].pointAt(offHeap, ports[p].at());
          }
        }
      }
    }
  }

  KernelSlot slot() {
    return slot;
  }

  Kernel kernel() {
    return kernel;
  }

  /**
   * Whether the JIT's default thresholds have put the kernel in the optimising compiler's queue.
   */
  boolean isQueued() {
    return calls >= CALLS_TO_QUEUE;
  }

  /** Runs a row in each way. */
  void lap() {
    for (int way = 0; way < WAYS; way++) {
      runRow();
    }
  }

  /** Runs a lap, and returns whether it is known not to have boxed. A boxed row ends it early. */
  boolean isLapClean(Host host) {
    for (int way = 0; way < WAYS; way++) {
      long before = host.allocatedBytes();
      if (before == Host.UNKNOWN) {
        return false;
      }
      runRow();
      // A box in a loop costs more bytes than the row has; one outside it does not matter.
      if (host.allocatedBytes() - before > Math.max(Rows.SLACK, slot.rowBytes() / 2)) {
        return false;
      }
    }
    return true;
  }

  /** Runs laps until one boxes, and returns whether enough in a row did not. */
  boolean provesCompiled(Host host) {
    int cleanLaps = 0;
    while (cleanLaps < LAPS_TO_TRUST && isLapClean(host)) {
      cleanLaps++;
    }
    return cleanLaps == LAPS_TO_TRUST;
  }

  /** Runs one row, in the next way. */
  void runRow() {
    // The step is odd, so that kernels which tell even rows from odd see both.
    int y = (int) (37L * (calls / WAYS + calls) % slot.stage().height());
    kernel.run(ways[calls++ % WAYS], y);
  }
}
