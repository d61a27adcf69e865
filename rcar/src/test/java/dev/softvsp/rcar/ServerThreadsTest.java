package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ServerThreadsTest extends ServerFixture {
  @Test
  void threadsDoNotHoldTheStartersClassLoader() throws Exception {
    ClassLoader loader = new ClassLoader() {};
    FutureTask<Void> starting =
        new FutureTask<>(
            () -> {
              start();
              return null;
            });
    Thread starter = new Thread(starting);
    starter.setContextClassLoader(loader);
    starter.start();
    starting.get();

    List<Thread> threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().matches("softvsp.(server|client).*"))
            .toList();
    assertThat(threads).as("the acceptor and a connection").hasSizeGreaterThanOrEqualTo(2);
    assertThat(threads).extracting(Thread::getContextClassLoader).doesNotContain(loader);
  }
}
