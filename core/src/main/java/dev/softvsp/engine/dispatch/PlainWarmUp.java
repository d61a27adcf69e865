package dev.softvsp.engine.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Gets plain kernels compiled, on the thread of a caller who asked for that. Nothing shows when the
 * JIT is done with them, so they are run until they stop getting faster.
 */
final class PlainWarmUp {

  /** Warm-up ends after this long with no speed-up. The JIT compiles a kernel in less. */
  private static final long QUIET_NANOS = 200_000_000;

  private PlainWarmUp() {}

  /** Returns false if the time ran out first. */
  static boolean run(List<KernelSlot> slots, Host host, BooleanSupplier hasTime)
      throws InterruptedException {
    List<WarmUpRunner> cold =
        slots.stream()
            .filter(slot -> !slot.isVector() && !slot.isWarm())
            .map(slot -> new WarmUpRunner(slot, slot.kernel()))
            .toList();
    long[] best = new long[cold.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    long lastGain = host.nanoTime();
    while (!cold.isEmpty()
        && (!cold.getFirst().isQueued() || host.nanoTime() - lastGain < QUIET_NANOS)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      } else if (!hasTime.getAsBoolean()) {
        return false;
      }
      for (int i = 0; i < best.length; i++) {
        long start = host.nanoTime();
        cold.get(i).runRound();
        long end = host.nanoTime();
        // A gain of under a fifth may be noise.
        if (end - start < best[i] - best[i] / 5) {
          best[i] = end - start;
          lastGain = end;
        }
      }
    }
    cold.forEach(runner -> runner.slot().markWarm());
    return true;
  }
}
