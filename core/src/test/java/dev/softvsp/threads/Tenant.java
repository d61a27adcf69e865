package dev.softvsp.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A caller such as an application in a server, with everything that a new thread can inherit. */
public final class Tenant {
  private final InheritableThreadLocal<String> local = new InheritableThreadLocal<>();
  private final ClassLoader loader = new ClassLoader() {};
  private final ThreadGroup group = new ThreadGroup("tenant");

  /** Runs an action on a new thread of the tenant's. */
  public <T> T call(Callable<T> action) throws InterruptedException, ExecutionException {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              local.set("tenant");
              assertThat(tracesOnThisThread()).hasSize(4);
              return action.call();
            });
    Thread thread = Thread.ofPlatform().group(group).priority(Thread.MIN_PRIORITY).unstarted(task);
    thread.setContextClassLoader(loader);
    thread.start();
    return task.get();
  }

  /** Names what the current thread has from the tenant. */
  public List<String> tracesOnThisThread() {
    Thread thread = Thread.currentThread();
    List<String> traces = new ArrayList<>();
    if (local.get() != null) {
      traces.add("thread-local");
    }
    if (thread.getContextClassLoader() == loader) {
      traces.add("context class loader");
    }
    if (group.parentOf(thread.getThreadGroup())) {
      traces.add("thread group");
    }
    if (thread.getPriority() == Thread.MIN_PRIORITY) {
      traces.add("priority");
    }
    return traces;
  }
}
