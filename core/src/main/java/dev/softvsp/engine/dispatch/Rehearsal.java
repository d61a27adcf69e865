package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Runs a stage's kernel on made-up rows, which gets it compiled.
 *
 * <p>Vector code boxes every vector until the optimising compiler has put them in registers. So
 * what it allocates tells how it is compiled, however busy the machine is.
 */
final class Rehearsal {

  /** The compiler's first attempt may be thrown away at once, which must not happen to a caller. */
  private static final int LAPS_TO_TRUST = 16;

  private static final int CALLS_TO_QUEUE = 1024;

  /** Fewer rows would make a lap too short to time. */
  private static final int FEWEST_WAYS = 4;

  private final KernelSlot slot;
  private final Kernel kernel;

  /** One for each way of putting the inputs in one kind of memory and the output in one. */
  private final Rows[] ways;

  private int calls;

  Rehearsal(KernelSlot slot, Kernel kernel) {
    this.slot = slot;
    this.kernel = kernel;
    Rows rows = Rows.madeUpFor(slot.stage(), new Random(0));
    // Every way must have been seen, or the first use of another would undo the compilation.
    List<Consumer<Port>> inputKinds = new ArrayList<>(List.of(_ -> {}));
    List<Consumer<Port>> outputKinds = new ArrayList<>(inputKinds);
    if (kernel instanceof Streaming streaming) {
      addKinds(inputKinds, rows.memory().length, streaming.inPlace().readsInts());
      addKinds(outputKinds, rows.memory().length, streaming.inPlace().writesInts());
    }
    ways = new Rows[Math.max(FEWEST_WAYS, inputKinds.size() * outputKinds.size())];
    for (int way = 0; way < ways.length; way++) {
      ways[way] = new Rows(rows.memory(), rows.in(), rows.out(), rows.scratch(), rows.staging());
      List<Port> ports = List.of(ways[way].ports());
      ports.subList(0, rows.in().length).forEach(inputKinds.get(way % inputKinds.size()));
      ports
          .subList(rows.in().length, ports.size())
          .forEach(outputKinds.get(way / inputKinds.size() % outputKinds.size()));
    }
  }

  /** Adds what moves a port from the line buffers to each other kind of memory. */
  private static void addKinds(List<Consumer<Port>> kinds, int bytes, boolean withInts) {
    MemorySegment offHeap = Arena.ofAuto().allocate(bytes);
    kinds.add(port -> port.pointAt(offHeap, port.at()));
    if (withInts) {
      int[] ints = new int[bytes / Integer.BYTES];
      kinds.add(port -> port.pointAt(ints, port.at() & -Integer.BYTES));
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
    for (int way = 0; way < ways.length; way++) {
      runRow();
    }
  }

  /** Runs a lap, and returns whether it is known not to have boxed. A boxed row ends it early. */
  boolean isLapClean(Host host) {
    for (int way = 0; way < ways.length; way++) {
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
    int y = (int) (37L * (calls / ways.length + calls) % slot.stage().height());
    kernel.run(ways[calls++ % ways.length], y);
  }
}
