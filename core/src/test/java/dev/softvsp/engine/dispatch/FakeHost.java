package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Fill;
import dev.softvsp.engine.graph.Kernel;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A JVM whose clock, threads and compiler do just what a test says. */
final class FakeHost implements Host {
  /** What a call of a twin takes. */
  static final long CALL_NANOS = 1_000_000;

  final Queue<Runnable> threads = new ArrayDeque<>();
  @Nullable String obstacle;
  @Nullable Error linkFailure;
  int processors = 2;
  int callsToCompile = 100;
  boolean callerIsVirtual;
  boolean runsThreadsWhileSleeping;
  int twinCalls;
  long cpuNanos;
  long sleptNanos;

  private long allocated;
  private long ticks;
  private boolean inBackground;

  /** Runs every thread that has been started, to its end. */
  void runThreads() {
    inBackground = true;
    while (!threads.isEmpty()) {
      threads.remove().run();
    }
    inBackground = false;
  }

  @Override
  public @Nullable String obstacle() {
    return obstacle;
  }

  @Override
  public Kernel twinOf(Kernel kernel) {
    if (kernel instanceof Fill) {
      return kernel;
    }
    return (_, _) -> {
      if (linkFailure != null) {
        throw linkFailure;
      }
      cpuNanos += CALL_NANOS;
      allocated += ++twinCalls > callsToCompile ? 0 : 100_000;
    };
  }

  @Override
  public void diversifyProfiles() {}

  @Override
  public int vectorBits() {
    return 256;
  }

  @Override
  public int processors() {
    return processors;
  }

  /** Each look at the clock takes a while too. */
  @Override
  public long nanoTime() {
    ticks += 100_000;
    return cpuNanos + sleptNanos + ticks;
  }

  @Override
  public long cpuNanos() {
    return cpuNanos;
  }

  @Override
  public long allocatedBytes() {
    return callerIsVirtual && !inBackground ? UNKNOWN : allocated;
  }

  @Override
  public void start(Runnable task) {
    threads.add(task);
  }

  @Override
  public void sleep(long nanos) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    sleptNanos += nanos;
    if (runsThreadsWhileSleeping && !inBackground) {
      runThreads();
    }
  }
}
