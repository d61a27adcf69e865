package dev.softvsp.manager;

import dev.softvsp.threads.Daemons;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The threads that run every manager's jobs and callbacks, and which of them wait for others. */
final class JobThreads {
  private static final Executor POOL = Executors.newCachedThreadPool(Daemons.named("softvsp-job-"));
  private static final ScopedValue<Boolean> IN_CLIENT_CODE = ScopedValue.newInstance();
  private static final Set<Thread> WAITING = ConcurrentHashMap.newKeySet();

  private JobThreads() {}

  static void execute(Runnable task) {
    POOL.execute(task);
  }

  /** Runs a job or a callback. */
  static void runClientCode(Runnable code) {
    ScopedValue.where(IN_CLIENT_CODE, true).run(code);
  }

  /**
   * Runs code that waits for jobs or callbacks. If the caller is itself a job or callback, it is
   * marked as waiting meanwhile, for {@link #mayWaitFor}.
   */
  static void await(Runnable wait) {
    if (IN_CLIENT_CODE.isBound()) {
      WAITING.add(Thread.currentThread());
    }
    try {
      wait.run();
    } finally {
      WAITING.remove(Thread.currentThread());
    }
  }

  /**
   * Returns false if the caller is a job or callback, and {@code thread} is one that is waiting
   * too: they could deadlock.
   */
  static boolean mayWaitFor(@Nullable Thread thread) {
    return thread == null || !IN_CLIENT_CODE.isBound() || !WAITING.contains(thread);
  }
}
