package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.run.Trial.Verdict;
import dev.softvsp.engine.run.Twins.Standing;
import dev.softvsp.engine.vector.VectorKernels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Moves stages from scalar to vector kernels.
 *
 * <p>Vector code is far slower than scalar code until the optimising compiler has seen it. So every
 * stage starts scalar. Once enough time has gone that way, a background thread runs the vector
 * kernels until they are compiled, and a stage takes its own if it then beats its twin. A loser is
 * tried again, ever more rarely. The twins give the same bytes, so the switch is invisible.
 */
final class Accelerator {
  private static final String PROPERTY = "softvsp.kernels";
  private static final String MODE = System.getProperty(PROPERTY, "auto");
  private static final long SCALAR_NANOS_WORTH_A_TRIAL = 100_000_000;

  /** Narrower rows gain too little. */
  private static final int NARROWEST_TO_TRY = 48;

  /** How long to wait for the compiler when no trial is getting anywhere. */
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  private static final long FIRST_RETRY_NANOS = 15_000_000_000L;

  /** Leaves the processor to the compiler, which drops a queued method that is idle for 50 ms. */
  private static final long LONGEST_PAUSE_NANOS = 5_000_000;

  private static final int TIMED_LAPS_A_TURN = 16;

  private static final Set<List<?>> WINNERS = ConcurrentHashMap.newKeySet();
  private static final Map<List<?>, Loss> LOSSES = new ConcurrentHashMap<>();
  private static final Set<Class<?>> WITHOUT_TWIN = ConcurrentHashMap.newKeySet();
  private static final AtomicLong SCALAR_NANOS = new AtomicLong();
  private static final AtomicBoolean TRYING = new AtomicBoolean();

  private record Loss(long at, long retryNanos) {
    boolean stands() {
      return System.nanoTime() - at < retryNanos;
    }
  }

  private Accelerator() {}

  /** Applies what is already known, and returns whether no stage's kernel can change again. */
  static boolean settle(List<Twins> stages) {
    boolean all = true;
    for (Twins twins : stages) {
      if (twins.standing() != Standing.FINAL) {
        settle(twins);
        all &= twins.standing() == Standing.FINAL;
      }
    }
    return all;
  }

  private static void settle(Twins twins) {
    Kernel scalar = twins.stage().kernel();
    Loss loss = LOSSES.get(twins.kind());
    if (MODE.equals("vector") && obstacle() == null) {
      twins.settleOn(VectorKernels.twinOf(scalar));
    } else if (twins.width() < NARROWEST_TO_TRY || WITHOUT_TWIN.contains(scalar.getClass())) {
      twins.settleOn(scalar);
    } else if (loss != null && loss.stands()) {
      twins.stand(Standing.LOST);
    } else if (twins.standing() == Standing.NEW && WINNERS.contains(twins.kind())) {
      // This stage's settings may lead to code that the winner's never reached.
      Trial trial = new Trial(twins.stage(), VectorKernels.twinOf(scalar), System::nanoTime);
      if (trial.boxes()) {
        twins.stand(Standing.OPEN);
      } else {
        twins.settleOn(trial.vector());
      }
    } else if (twins.standing() == Standing.LOST) {
      twins.stand(Standing.OPEN);
    }
  }

  /** Notes time spent with unsettled stages, and starts their trials if it has added up. */
  static void spent(long nanos, List<Twins> stages) {
    // The run just ended does not count, so a program that makes only one starts nothing.
    if (SCALAR_NANOS.getAndAdd(nanos) > SCALAR_NANOS_WORTH_A_TRIAL
        && !stages.stream().allMatch(Twins::isSettled)
        && TRYING.compareAndSet(false, true)) {
      Runnable trials =
          () -> {
            try {
              warmUp(stages);
            } finally {
              TRYING.set(false);
            }
          };
      Thread.ofPlatform().daemon().name("softvsp-warm-up").start(trials);
    }
  }

  /** Settles all the stages, holding what trials that takes. */
  static synchronized void warmUp(List<Twins> stages) {
    settle(stages);
    boolean possible = obstacle() == null;
    Map<Twins, Trial> trials = new LinkedHashMap<>();
    for (Twins twins : stages) {
      if (!twins.isSettled()) {
        Kernel scalar = twins.stage().kernel();
        Kernel vector = possible ? VectorKernels.twinOf(scalar) : scalar;
        if (vector.getClass() == scalar.getClass()) {
          WITHOUT_TWIN.add(scalar.getClass());
          twins.settleOn(scalar);
        } else {
          trials.put(twins, new Trial(twins.stage(), vector, System::nanoTime));
        }
      }
    }
    race(trials);
  }

  /**
   * Takes the trials in turns. The compiler then always has work, and has seen every use of a
   * kernel before it compiles it.
   */
  private static void race(Map<Twins, Trial> trials) {
    long lastVerdict = System.nanoTime();
    while (!trials.isEmpty()) {
      long start = System.nanoTime();
      boolean overdue = start - lastVerdict > PATIENCE_NANOS;
      for (var entry : List.copyOf(trials.entrySet())) {
        Trial trial = entry.getValue();
        Verdict verdict = trial.lap();
        for (int lap = 1; verdict == Verdict.TIMING && lap < TIMED_LAPS_A_TURN; lap++) {
          verdict = trial.lap();
        }
        if (verdict == Verdict.WON || verdict == Verdict.LOST || (overdue && trial.isQueued())) {
          record(entry.getKey(), verdict == Verdict.WON ? trial.vector() : null);
          trials.remove(entry.getKey());
          lastVerdict = System.nanoTime();
        }
      }
      LockSupport.parkNanos(Math.min(System.nanoTime() - start, LONGEST_PAUSE_NANOS));
    }
  }

  private static void record(Twins twins, @Nullable Kernel winner) {
    if (winner != null) {
      WINNERS.add(twins.kind());
      LOSSES.remove(twins.kind());
      twins.settleOn(winner);
      return;
    }
    Loss last = LOSSES.get(twins.kind());
    if (last == null || !last.stands()) {
      long retryNanos = last == null ? FIRST_RETRY_NANOS : 4 * last.retryNanos;
      LOSSES.put(twins.kind(), new Loss(System.nanoTime(), retryNanos));
    }
    twins.stand(Standing.LOST);
  }

  /** Says which kernels this JVM can use. */
  static String describe() {
    String obstacle = obstacle();
    return obstacle == null
        ? VectorKernels.bits() + "-bit vectors, each used once it has beaten its scalar twin"
        : "scalar only, because " + obstacle;
  }

  private static @Nullable String obstacle() {
    if (MODE.equals("scalar")) {
      return PROPERTY + " is set to scalar";
    }
    String vm = System.getProperty("java.vm.info", "");
    if (vm.contains("interpreted") || vm.contains("emulated-client")) {
      return "the optimising compiler is off";
    }
    try {
      Class.forName("jdk.incubator.vector.ByteVector", false, Accelerator.class.getClassLoader());
    } catch (ClassNotFoundException _) {
      return "the JVM was started without --add-modules jdk.incubator.vector";
    }
    return VectorKernels.bits() < 128 ? "the processor has no vectors of 128 bits" : null;
  }
}
