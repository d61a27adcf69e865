package dev.softvsp.engine.run;

import dev.softvsp.threads.Daemons;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares one pass among threads, in horizontal bands of rows. Each thread takes the next band when
 * it is free, so one that starts late, or never, delays nobody.
 */
final class Bands {
  /** Short bands would spend their time recomputing the rows that neighbours share. */
  private static final int SHORTEST_BAND = 16;

  private static final int SPINS_BEFORE_PARKING = 20_000;
  private static final ThreadFactory THREADS = Daemons.named("softvsp-band-");
  private static final Executor POOL = Executors.newCachedThreadPool(THREADS);

  /** Never started, so it owns no confined arena: memory that it may access, any thread may. */
  static final Thread UNSTARTED_THREAD = THREADS.newThread(() -> {});

  private final int steps;
  private final int threads;
  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();
  private final Thread caller = Thread.currentThread();
  private volatile @Nullable Throwable failure;

  private Bands(int steps, int threads) {
    this.steps = steps;
    this.threads = threads;
  }

  /** How many of the requested threads a pass of so many steps can keep busy. */
  static int usefulThreads(int steps, int threads) {
    return Math.clamp(steps / SHORTEST_BAND, 1, threads);
  }

  /** Returns once every step has run and no other thread will touch a frame. */
  static void run(int steps, List<Workspace> workspaces) {
    Bands bands = new Bands(steps, workspaces.size());
    for (int i = 1; i < workspaces.size(); i++) {
      Workspace workspace = workspaces.get(i);
      POOL.execute(() -> bands.work(workspace));
    }
    bands.work(workspaces.getFirst());
    bands.await();
  }

  private void work(Workspace workspace) {
    for (int first = claimed.get(); first < steps; first = claimed.get()) {
      // Bands shrink as the work runs out, so that the threads finish together.
      int end = Math.min(steps, first + Math.max(SHORTEST_BAND, (steps - first) / (2 * threads)));
      if (claimed.compareAndSet(first, end)) {
        try {
          workspace.run(first, end);
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        if (finished.addAndGet(end - first) == steps && !caller.equals(Thread.currentThread())) {
          LockSupport.unpark(caller);
        }
      }
    }
  }

  private void await() {
    for (int spins = 0; finished.get() < steps; spins++) {
      if (spins < SPINS_BEFORE_PARKING) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }
}
