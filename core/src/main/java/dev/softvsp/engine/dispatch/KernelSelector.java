package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves stages from plain kernels to their vector twins, which give the same bytes.
 *
 * <p>Which kernels have a twin is a fixed rule. But Vector API code is far slower than plain code
 * until the JIT has optimised it, so every stage starts plain. Once a program has done enough work,
 * one background thread warms the twins up, and each stage switches as soon as its twin stops
 * boxing vectors. A twin that fails to link, or uses up its time budget, is never tried again.
 */
public final class KernelSelector {
  /**
   * Waiting this long lets the JIT first compile the plain kernels, which the caller is running.
   */
  static final int RUNS_BEFORE_STARTING = 4;

  /** A program that works for less than this would not regain the time spent compiling twins. */
  static final long NANOS_BEFORE_STARTING = 100_000_000;

  /**
   * The threshold for runs that use every core, from which the JIT takes time. Compiling costs 3 to
   * 10 s, and twins save about two fifths of the work after it.
   */
  static final long NANOS_BEFORE_STARTING_WITH_NO_SPARE_CORE = 20_000_000_000L;

  /** The processor time that warming up one class of kernel may take, over the JVM's whole life. */
  static final long BUDGET_NANOS = 5_000_000_000L;

  /**
   * While the warm-up thread competes with a caller, it sleeps this many times as long as it
   * worked.
   */
  private static final int REST_RATIO = 9;

  private static final long POLL_NANOS = 2_000_000;

  /** Narrower rows gain nothing from SIMD, and allocate too little for boxing to be detected. */
  private static final int NARROWEST_ROW_BYTES = 48;

  private static final KernelSelector SHARED =
      new KernelSelector(new JvmHost(), JvmHost.forcesVectors());

  private final Host host;
  private final boolean forced;

  /** The kernel classes whose twin is compiled, or that have no twin. */
  private final Set<Class<?>> knownKinds = ConcurrentHashMap.newKeySet();

  private final Map<Class<?>, String> givenUp = new ConcurrentHashMap<>();

  // These are guarded by this object's lock.
  private final Set<KernelSlot> requested = new HashSet<>();
  private boolean working;
  private long runs;
  private long runNanos;

  /** Used by one background thread at a time. */
  private final Map<Class<?>, Long> spentNanos = new HashMap<>();

  private final AtomicInteger waiting = new AtomicInteger();

  /**
   * The single-threaded runs under way. The warm-up yields only to these: multi-threaded runs want
   * throughput, not steady frame times.
   */
  private final AtomicInteger runningAlone = new AtomicInteger();

  /** If {@code forced}, twins are used whether or not they are compiled. */
  KernelSelector(Host host, boolean forced) {
    this.host = host;
    this.forced = forced;
  }

  public static KernelSelector shared() {
    return SHARED;
  }

  /** Applies what is already known, and returns whether every stage has its final kernel. */
  public boolean decide(List<KernelSlot> slots) {
    boolean all = true;
    for (KernelSlot slot : slots) {
      if (!slot.isDecided()) {
        decide(slot);
        all &= slot.isDecided();
      }
    }
    return all;
  }

  private void decide(KernelSlot slot) {
    if (host.obstacle() != null
        || givenUp.containsKey(slot.kind())
        || (!forced && slot.rowBytes() < NARROWEST_ROW_BYTES)) {
      slot.choose(slot.stage().kernel());
    } else if ((forced || knownKinds.contains(slot.kind())) && slot.claimFirstTry()) {
      // Check once even so: this stage's settings may reach code that is not compiled yet.
      guarded(
          slot,
          () -> {
            WarmUpRunner runner = runnerOf(slot);
            if (runner != null && forced) {
              runner.runRound();
            }
            if (runner != null && (forced || runner.runsRoundWithoutBoxing(host))) {
              slot.choose(runner.kernel());
            }
          });
    }
  }

  /** Returns null, having decided, if the stage has no twin. */
  private @Nullable WarmUpRunner runnerOf(KernelSlot slot) {
    Kernel twin = host.twinOf(slot.stage().kernel());
    if (twin.getClass() == slot.kind()) {
      knownKinds.add(slot.kind());
      slot.choose(twin);
      return null;
    }
    return new WarmUpRunner(slot, twin);
  }

  private void guarded(KernelSlot slot, Runnable useOfTwin) {
    try {
      useOfTwin.run();
    } catch (LinkageError | RuntimeException e) {
      giveUp(slot, "it does not work with this JVM (" + e + ")");
    }
  }

  private void giveUp(KernelSlot slot, String reason) {
    givenUp.putIfAbsent(slot.kind(), reason);
    slot.choose(slot.stage().kernel());
  }

  /** Notes the start of a run with undecided stages, and returns what {@link #endRun} needs. */
  public long startRun(int threads) {
    runningAlone.addAndGet(threads == 1 ? 1 : 0);
    return host.nanoTime();
  }

  /**
   * Notes the end of such a run, and starts warming up its twins once enough work has been done.
   */
  public synchronized void endRun(List<KernelSlot> slots, int threads, long start) {
    runningAlone.addAndGet(threads == 1 ? -1 : 0);
    int processors = host.processors();
    runNanos += (host.nanoTime() - start) * Math.min(threads, processors);
    long enough =
        threads < processors ? NANOS_BEFORE_STARTING : NANOS_BEFORE_STARTING_WITH_NO_SPARE_CORE;
    // While the thread is busy nothing is queued, so that short-lived plans cannot pile up.
    if (++runs >= RUNS_BEFORE_STARTING && runNanos >= enough && !working) {
      request(slots);
    }
  }

  private synchronized void request(List<KernelSlot> slots) {
    slots.stream().filter(slot -> !slot.isDecided()).forEach(requested::add);
    if (!working && !requested.isEmpty()) {
      working = true;
      try {
        host.start(this::work);
      } catch (OutOfMemoryError e) {
        takeRequests().forEach(slot -> giveUp(slot, "no thread could be started (" + e + ")"));
        working = false;
      }
    }
  }

  private synchronized List<KernelSlot> takeRequests() {
    List<KernelSlot> taken = List.copyOf(requested);
    requested.clear();
    return taken;
  }

  /** Returns false, and lets another thread be started, if there is nothing left to do. */
  private synchronized boolean hasMoreWork(Collection<WarmUpRunner> runners) {
    working = !runners.isEmpty() || !requested.isEmpty();
    return working;
  }

  /**
   * The warm-up thread. It runs the twins round-robin, so that the JIT has profiled every use of a
   * kernel class before compiling it.
   */
  private void work() {
    Map<KernelSlot, WarmUpRunner> runners = new LinkedHashMap<>();
    try {
      while (hasMoreWork(runners.values())) {
        for (KernelSlot slot : takeRequests()) {
          guarded(slot, () -> runners.computeIfAbsent(slot, this::runnerOf));
        }
        for (WarmUpRunner runner : runners.values()) {
          long start = host.cpuNanos();
          guarded(runner.slot(), () -> warmUpTwin(runner));
          rest(host.cpuNanos() - start, runner.isQueued());
        }
        runners.keySet().removeIf(KernelSlot::isDecided);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      synchronized (this) {
        requested.addAll(runners.keySet());
        takeRequests().forEach(slot -> giveUp(slot, "its warm-up was stopped (" + e + ")"));
        working = false;
      }
    }
  }

  private void rest(long workedNanos, boolean awaitsCompiler) throws InterruptedException {
    if (awaitsCompiler) {
      host.sleep(workedNanos);
    }
    for (long left = REST_RATIO * workedNanos;
        left > 0 && competesWithCaller();
        left -= POLL_NANOS) {
      host.sleep(Math.min(left, POLL_NANOS));
    }
  }

  /** The compiler takes a core too, so with two there is none to spare during a run. */
  private boolean competesWithCaller() {
    int processors = host.processors();
    return waiting.get() == 0 && (processors == 1 || (processors == 2 && runningAlone.get() > 0));
  }

  private void warmUpTwin(WarmUpRunner runner) {
    KernelSlot slot = runner.slot();
    long start = host.cpuNanos();
    host.diversifyProfiles();
    if (host.allocatedBytes() == Host.UNKNOWN) {
      giveUp(slot, "this JVM does not count allocations, which show when it is compiled");
    } else if (runner.provesCompiled(host)) {
      knownKinds.add(slot.kind());
      slot.choose(runner.kernel());
    } else if (spentNanos.merge(slot.kind(), host.cpuNanos() - start, Long::sum) > BUDGET_NANOS) {
      giveUp(slot, "the JIT did not compile it within its budget");
    }
  }

  /**
   * Waits until every stage has its final kernel, and that is compiled.
   *
   * @return false if the time ran out first, or a twin was given up
   */
  public boolean warmUp(List<KernelSlot> slots, Duration limit) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    long start = host.nanoTime();
    BooleanSupplier hasTime = () -> host.nanoTime() - start < nanos;
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    waiting.incrementAndGet();
    try {
      if (!decide(slots)) {
        request(slots);
      }
      while (!slots.stream().allMatch(KernelSlot::isDecided)) {
        if (!hasTime.getAsBoolean()) {
          return false;
        }
        host.sleep(POLL_NANOS);
      }
    } finally {
      waiting.decrementAndGet();
    }
    return PlainWarmUp.run(slots, host, hasTime)
        && slots.stream().allMatch(slot -> slot.isVector() || !givenUp.containsKey(slot.kind()));
  }

  /** Says which kernels this JVM can use, and why any were given up. */
  public String describe() {
    String obstacle = host.obstacle();
    if (obstacle != null) {
      return "scalar only, because " + obstacle;
    }
    StringBuilder text = new StringBuilder();
    try {
      text.append(host.vectorBits()).append("-bit vectors, each used once it is compiled");
    } catch (LinkageError | RuntimeException e) {
      return "scalar only, because the Vector API does not work with this JVM (" + e + ")";
    }
    givenUp.entrySet().stream()
        .map(
            entry ->
                "\n  no vector " + entry.getKey().getSimpleName() + ", because " + entry.getValue())
        .sorted()
        .forEach(text::append);
    return text.toString();
  }
}
