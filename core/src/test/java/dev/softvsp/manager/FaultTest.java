package dev.softvsp.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Callbacks that close, threads that do not start, and futures that are completed from outside. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultTest {
  private final CompletableFuture<String> gate = new CompletableFuture<>();

  private static Job<String> job(Callable<String> work) {
    return Job.of(Engine.VSP, new Abilities(1, 0, Set.of()), work);
  }

  @Test
  void twoCallbacksMayBothCloseTheManager() {
    Manager manager = Manager.of(Chip.H3);
    Phaser bothCalled = new Phaser(2);
    List<CompletableFuture<String>> closed =
        Stream.generate(CompletableFuture<String>::new).limit(2).toList();
    for (CompletableFuture<String> each : closed) {
      manager
          .open(Engine.VSP, Mode.MUTUAL)
          .submit(
              job(() -> "done"),
              Priority.STANDARD,
              _ -> {
                bothCalled.arriveAndAwaitAdvance();
                manager.close();
                each.complete("closed");
              });
    }
    assertThat(closed).extracting(CompletableFuture::join).containsOnly("closed");
  }

  @Test
  void aThreadThatFailsToStartCostsOneJobAndNoChannel() {
    AtomicBoolean exhausted = new AtomicBoolean(true);
    Scheduler scheduler =
        new Scheduler(
            Chip.H3.channels(),
            task -> {
              if (exhausted.get()) {
                throw new OutOfMemoryError("unable to create native thread");
              }
              JobThreads.execute(task);
            });
    ClientState client = scheduler.open(Engine.VSP, Mode.MUTUAL, channel -> channel == 0);
    Job<String> held = job(gate::get);
    assertThatThrownBy(() -> scheduler.submit(client, held, Priority.STANDARD, _ -> {}))
        .isInstanceOf(OutOfMemoryError.class);

    exhausted.set(false);
    Submission<String> running = scheduler.submit(client, held, Priority.STANDARD, _ -> {});
    Submission<String> waiting = scheduler.submit(client, held, Priority.STANDARD, _ -> {});
    exhausted.set(true);
    gate.complete("open");
    assertThat(running.join()).isEqualTo("open");
    assertThatThrownBy(waiting::join).hasCauseInstanceOf(OutOfMemoryError.class);

    exhausted.set(false);
    assertThat(scheduler.submit(client, held, Priority.STANDARD, _ -> {}).join()).isEqualTo("open");
    scheduler.close(null);
  }

  @Test
  void onlyAWaitingJobCanBeCompletedFromOutside() {
    AtomicBoolean ran = new AtomicBoolean();
    try (Manager manager = Manager.of(Chip.H3)) {
      Client client = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
      Submission<String> running = client.submit(job(gate::get), Priority.STANDARD);
      Job<String> never = job(() -> "" + ran.getAndSet(true));
      Submission<String> completed = client.submit(never, Priority.STANDARD);
      Submission<String> late = client.submit(never, Priority.STANDARD);
      try {
        assertThat(running.complete("early")).isFalse();
        assertThat(running.completeExceptionally(new TimeoutException())).isFalse();
        running.obtrudeValue("early");
        assertThat(running.orTimeout(0, TimeUnit.SECONDS)).isSameAs(running);
        assertThat(completed.complete("instead")).isTrue();
        assertThatThrownBy(late.orTimeout(1, TimeUnit.MILLISECONDS)::join)
            .hasCauseInstanceOf(TimeoutException.class);
        assertThat(running).isNotDone();
      } finally {
        gate.complete("open");
      }
      assertThat(running.join()).isEqualTo("open");
      assertThat(completed.join()).isEqualTo("instead");
    }
    assertThat(ran).isFalse();
  }
}
