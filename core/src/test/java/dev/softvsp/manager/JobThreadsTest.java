package dev.softvsp.manager;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.threads.Tenant;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** All managers share a pool of threads, which outlive the caller that first needed them. */
@Timeout(60)
class JobThreadsTest {
  private static final int COLLECTIONS = 50;

  private final List<Manager> managers = new ArrayList<>();

  @AfterEach
  void close() {
    managers.forEach(Manager::close);
  }

  @Test
  void jobsSeeNothingOfTheCaller() throws Exception {
    Tenant tenant = new Tenant();
    assertThat(tenant.call(() -> runUntilThePoolGrows(tenant::tracesOnThisThread)))
        .isNotEmpty()
        .allSatisfy(traces -> assertThat(traces).isEmpty());
  }

  @Test
  void anOpenManagerLetsItsCallerBeCollected() throws Exception {
    List<WeakReference<Object>> caller =
        new Tenant()
            .call(
                () -> {
                  runUntilThePoolGrows(() -> "done");
                  Thread thread = Thread.currentThread();
                  return List.of(
                      new WeakReference<>(thread),
                      new WeakReference<>(thread.getContextClassLoader()),
                      new WeakReference<>(thread.getThreadGroup()));
                });
    for (int i = 0; i < COLLECTIONS && !caller.stream().allMatch(it -> it.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(caller).extracting(WeakReference::get).containsOnlyNulls();
  }

  /** Runs one more job at once than the pool has threads, so that this thread must make one. */
  private <R> List<R> runUntilThePoolGrows(Callable<R> work) {
    int jobs = poolSize() + 1;
    CountDownLatch started = new CountDownLatch(jobs);
    Callable<R> together =
        () -> {
          started.countDown();
          started.await();
          return work.call();
        };
    Job<R> job = Job.of(Engine.VSP, new Abilities(1, 0, Set.of()), together);
    List<Submission<R>> submissions = new ArrayList<>();
    for (int i = 0; i < jobs; i++) {
      managers.add(Manager.create());
      Client client = managers.getLast().open(Engine.VSP, Mode.MUTUAL);
      submissions.add(client.submit(job, Priority.STANDARD));
    }
    return submissions.stream().map(Submission::join).toList();
  }

  private static int poolSize() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("softvsp-job-"))
        .toList()
        .size();
  }
}
