package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.vector.VectorKernels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Moves stages from scalar to vector kernels.
 *
 * <p>Vector code is far slower than scalar code until the optimising compiler has seen it. So every
 * stage starts scalar. Once enough time has gone that way, a background thread runs each kind of
 * vector kernel until it beats its twin, and only then do stages use it. A kernel that never wins
 * on this processor is never used. The twins give the same bytes, so the switch is invisible.
 */
final class Accelerator {
  private static final String PROPERTY = "softvsp.kernels";
  private static final String MODE = System.getProperty(PROPERTY, "auto");
  private static final long SCALAR_NANOS_WORTH_A_TRIAL = 100_000_000;

  /** Every kernel counts as having lost at this width, since such rows gain too little. */
  private static final int TOO_NARROW_TO_TRY = 24;

  private static final Set<Class<?>> WINNERS = ConcurrentHashMap.newKeySet();

  /** The row width at which a kind of kernel lost. Rows twice as wide get another trial. */
  private static final Map<Class<?>, Integer> LOSERS = new ConcurrentHashMap<>();

  private static final AtomicLong SCALAR_NANOS = new AtomicLong();
  private static final AtomicBoolean TRYING = new AtomicBoolean();

  private Accelerator() {}

  /** Applies what is already known, and returns whether all the stages are settled. */
  static boolean settle(List<Twins> stages) {
    boolean all = true;
    for (Twins twins : stages) {
      if (!twins.isSettled()) {
        settle(twins);
        all &= twins.isSettled();
      }
    }
    return all;
  }

  private static void settle(Twins twins) {
    Kernel scalar = twins.stage().kernel();
    if (WINNERS.contains(scalar.getClass()) || (MODE.equals("vector") && obstacle() == null)) {
      twins.settleOn(VectorKernels.twinOf(scalar));
    } else if (widthOf(twins.stage()) / 2
        < LOSERS.getOrDefault(scalar.getClass(), TOO_NARROW_TO_TRY)) {
      twins.settleOn(scalar);
    }
  }

  /** Notes time spent with unsettled stages, and starts their trials if it has added up. */
  static void spent(long nanos, List<Twins> stages) {
    if (SCALAR_NANOS.addAndGet(nanos) > SCALAR_NANOS_WORTH_A_TRIAL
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
    List<Twins> widestFirst = new ArrayList<>(stages);
    widestFirst.sort(Comparator.comparingInt(twins -> -widthOf(twins.stage())));
    for (Twins twins : widestFirst) {
      if (!settle(List.of(twins))) {
        judge(twins.stage());
        settle(stages);
      }
    }
  }

  private static void judge(Stage.Compute stage) {
    Kernel scalar = stage.kernel();
    Kernel vector = obstacle() == null ? VectorKernels.twinOf(scalar) : scalar;
    if (vector.getClass() == scalar.getClass()) {
      LOSERS.put(scalar.getClass(), Integer.MAX_VALUE);
      return;
    }
    if (new Trial(stage, vector).isWon()) {
      WINNERS.add(scalar.getClass());
    } else {
      LOSERS.put(scalar.getClass(), widthOf(stage));
    }
  }

  private static int widthOf(Stage stage) {
    return stage.inputs().isEmpty() ? stage.width(0) : stage.inputs().getFirst().width();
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
