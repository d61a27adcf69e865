package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Runs a stage's kernel on random rows, so that the JIT compiles it.
 *
 * <p>Vector API code boxes (allocates) every vector until the optimising compiler keeps them in
 * registers. So its allocations show whether it is compiled, however busy the machine is.
 */
final class WarmUpRunner {

  /**
   * The JIT's first compilation may be deoptimised at once. These rounds keep that from a caller.
   */
  private static final int ROUNDS_TO_TRUST = 16;

  private static final int CALLS_TO_QUEUE = 1024;

  /** Fewer rows would make a round too short to time. */
  private static final int FEWEST_CASES = 4;

  private final KernelSlot slot;
  private final Kernel kernel;

  /** Rows for each pairing of the kinds of memory that the inputs and outputs can be in. */
  private final KernelRows[] memoryCases;

  private int calls;

  WarmUpRunner(KernelSlot slot, Kernel kernel) {
    this.slot = slot;
    this.kernel = kernel;
    KernelRows rows = KernelRows.randomFor(slot.stage(), new Random(0));
    // The JIT must see every pairing, or the first use of a new one would deoptimise the kernel.
    List<Consumer<RowPointer>> inputKinds = new ArrayList<>(List.of(_ -> {}));
    List<Consumer<RowPointer>> outputKinds = new ArrayList<>(inputKinds);
    if (kernel instanceof InPlaceVectorKernel streaming) {
      addKinds(inputKinds, rows.memory().length, streaming.inPlace().readsInts());
      addKinds(outputKinds, rows.memory().length, streaming.inPlace().writesInts());
    }
    memoryCases = new KernelRows[Math.max(FEWEST_CASES, inputKinds.size() * outputKinds.size())];
    for (int memoryCase = 0; memoryCase < memoryCases.length; memoryCase++) {
      memoryCases[memoryCase] =
          new KernelRows(rows.memory(), rows.in(), rows.out(), rows.scratch(), rows.staging());
      List<RowPointer> pointers = List.of(memoryCases[memoryCase].pointers());
      pointers.subList(0, rows.in().length).forEach(inputKinds.get(memoryCase % inputKinds.size()));
      pointers
          .subList(rows.in().length, pointers.size())
          .forEach(outputKinds.get(memoryCase / inputKinds.size() % outputKinds.size()));
    }
  }

  /** Adds functions that move a row pointer to native memory, and perhaps to an array of ints. */
  private static void addKinds(List<Consumer<RowPointer>> kinds, int bytes, boolean withInts) {
    MemorySegment offHeap = Arena.ofAuto().allocate(bytes);
    kinds.add(pointer -> pointer.pointAt(offHeap, pointer.at()));
    if (withInts) {
      int[] ints = new int[bytes / Integer.BYTES];
      kinds.add(pointer -> pointer.pointAt(ints, pointer.at() & -Integer.BYTES));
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

  /** Runs one row for each pairing of kinds of memory. */
  void runRound() {
    for (int memoryCase = 0; memoryCase < memoryCases.length; memoryCase++) {
      runRow();
    }
  }

  /**
   * Runs a round, and returns whether it is known not to have boxed. It stops at a row that boxes.
   */
  boolean runsRoundWithoutBoxing(Host host) {
    for (int memoryCase = 0; memoryCase < memoryCases.length; memoryCase++) {
      long before = host.allocatedBytes();
      if (before == Host.UNKNOWN) {
        return false;
      }
      runRow();
      // Boxing inside the loop allocates more than this; a few boxes outside it do not matter.
      if (host.allocatedBytes() - before > Math.max(KernelRows.SLACK, slot.rowBytes() / 2)) {
        return false;
      }
    }
    return true;
  }

  /** Runs rounds until one boxes, and returns whether enough consecutive ones did not. */
  boolean provesCompiled(Host host) {
    int cleanRounds = 0;
    while (cleanRounds < ROUNDS_TO_TRUST && runsRoundWithoutBoxing(host)) {
      cleanRounds++;
    }
    return cleanRounds == ROUNDS_TO_TRUST;
  }

  /** Runs one row, with the next pairing of kinds of memory. */
  void runRow() {
    // The step is odd, so that kernels which tell even rows from odd see both.
    int y = (int) (37L * (calls / memoryCases.length + calls) % slot.stage().height());
    kernel.run(memoryCases[calls++ % memoryCases.length], y);
  }
}
