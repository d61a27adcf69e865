package dev.softvsp.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import org.junit.jupiter.api.Test;

class DaemonsTest {
  @Test
  void threadsInheritNothingFromTheirCreator() throws Exception {
    Tenant tenant = new Tenant();
    FutureTask<List<String>> traces = new FutureTask<>(tenant::tracesOnThisThread);
    tenant.call(() -> Daemons.named("test-").newThread(traces)).start();
    assertThat(traces.get()).isEmpty();
  }

  @Test
  void threadsAreNumberedDaemons() {
    ThreadFactory factory = Daemons.named("test-");
    List<Thread> threads = List.of(factory.newThread(() -> {}), factory.newThread(() -> {}));
    assertThat(threads).allMatch(Thread::isDaemon);
    assertThat(threads).extracting(Thread::getName).containsExactly("test-1", "test-2");
  }
}
