package dev.softvsp;

import dev.softvsp.engine.dispatch.KernelSelector;
import dev.softvsp.engine.dispatch.KernelSlot;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Waits for the JIT to compile kernels, for pipelines, meters and de-interlacers. */
final class WarmUp {
  private static final Duration LONGEST = Duration.ofMinutes(1);

  private WarmUp() {}

  static boolean within(Duration limit, List<KernelSlot> slots) throws InterruptedException {
    return KernelSelector.shared().warmUp(slots, Objects.requireNonNull(limit, "limit"));
  }

  /** Waits for up to a minute. An interrupt ends the wait, and stays set. */
  static void await(List<KernelSlot> slots) {
    try {
      within(LONGEST, slots);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }
}
