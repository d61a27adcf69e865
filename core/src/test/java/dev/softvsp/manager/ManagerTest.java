package dev.softvsp.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.Deinterlacer;
import dev.softvsp.Frames;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.manager.RefusedException.Reason;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Jobs here block until the test opens a gate, so every schedule is deterministic. */
@Timeout(30)
class ManagerTest {
  private static final Priority STANDARD = Priority.STANDARD;

  private final Manager manager = Manager.of(Chip.H3);
  private final Client vsp = manager.open(Engine.VSP, Mode.MUTUAL);
  private final CompletableFuture<String> gate = new CompletableFuture<>();

  @AfterEach
  void close() {
    gate.complete("open");
    manager.close();
  }

  private static Job<String> job(Engine engine, Callable<String> work, Unit... units) {
    return Job.of(engine, new Abilities(1, 0, Set.of(units)), work);
  }

  private Job<String> blockingJob(Unit... units) {
    return job(Engine.VSP, gate::get, units);
  }

  private static Job<String> quickJob(Unit... units) {
    return job(Engine.VSP, () -> "done", units);
  }

  private static int channelOf(Submission<?> submission) {
    return submission.channel().map(Channel::number).orElse(-1);
  }

  private static void assertRefused(Reason reason, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            RefusedException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @Test
  void vspJobsTakeTheHighestAbleChannelAndFdpJobsTheLowest() {
    assertThat(Stream.generate(() -> channelOf(vsp.submit(blockingJob(), STANDARD))).limit(5))
        .containsExactly(4, 3, 1, 0, -1);
    Supplier<Integer> field =
        () ->
            channelOf(
                manager.open(Engine.FDP, Mode.MUTUAL).submit(job(Engine.FDP, gate::get), STANDARD));
    assertThat(Stream.generate(field).limit(3)).containsExactly(0, 1, -1);
  }

  @Test
  void waitingJobsGoByPriorityThenArrival() {
    Client one = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    one.submit(blockingJob(), Priority.LOW);
    List<String> order = new ArrayList<>();
    List<Submission<String>> all = new ArrayList<>();
    for (String name : List.of("5a", "9a", "5b", "1a", "9b")) {
      all.add(
          one.submit(
              job(Engine.VSP, () -> name),
              new Priority(name.charAt(0) - '0'),
              done -> order.add(done.join())));
    }
    gate.complete("open");
    all.forEach(Submission::join);
    one.close();
    assertThat(order).containsExactly("9a", "9b", "5a", "5b", "1a");
  }

  @Test
  void aJobWithNoIdleChannelHoldsUpNobody() {
    vsp.submit(blockingJob(Unit.SCALE), STANDARD);
    vsp.submit(blockingJob(Unit.SCALE), STANDARD);
    Submission<String> stuck = vsp.submit(quickJob(Unit.SCALE), Priority.HIGH);
    assertThat(vsp.submit(quickJob(Unit.BLEND), Priority.LOW).join()).isEqualTo("done");
    assertThat(vsp.state(stuck.id())).isEqualTo(JobState.WAITING);
  }

  @Test
  void theTableHolds32AndASubmitCanWaitForRoom() throws Exception {
    List<Submission<String>> all =
        Stream.generate(() -> vsp.submit(blockingJob(), STANDARD)).limit(32).toList();
    assertThat(all.stream().limit(3).map(Submission::id)).containsExactly(0x101L, 0x202L, 0x303L);
    assertRefused(
        Reason.TABLE_FULL,
        () -> manager.open(Engine.FDP, Mode.MUTUAL).submit(job(Engine.FDP, gate::get), STANDARD));
    try (ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Future<Submission<String>> blockedSubmit =
          thread.submit(() -> vsp.submitWhenRoom(quickJob(), STANDARD));
      assertThat(all.get(6).cancel(false)).isTrue();
      assertThat(blockedSubmit.get().id()).isEqualTo(33 * 256 + 7);
    }
  }

  @Test
  void idsRestartWhenTheLastClientCloses() {
    vsp.submit(quickJob(), STANDARD);
    vsp.close();
    assertRefused(Reason.CLOSED, () -> vsp.submit(quickJob(), STANDARD));
    assertThat(manager.open(Engine.VSP, Mode.MUTUAL).submit(quickJob(), STANDARD).id())
        .isEqualTo(0x101);
  }

  @Test
  void anyClientCancelsAWaitingJobButNoneARunningOne() {
    Client one = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    Submission<String> running = one.submit(blockingJob(), STANDARD);
    Submission<String> waiting = one.submit(blockingJob(), STANDARD);
    assertThat(running.cancel(true)).isFalse();
    assertThat(Stream.of(running.id(), waiting.id(), waiting.id(), -7L).map(vsp::cancel))
        .containsExactly(JobState.RUNNING, JobState.WAITING, JobState.UNKNOWN, JobState.UNKNOWN);
    assertThatThrownBy(waiting::join).isInstanceOf(CancellationException.class);
  }

  @Test
  void refusalsNameTheirRule() {
    assertRefused(Reason.NO_SUCH_CHANNEL, () -> manager.open(Engine.VSP, Mode.MUTUAL, Set.of(2)));
    assertRefused(Reason.WRONG_ENGINE, () -> vsp.submit(job(Engine.FDP, gate::get), STANDARD));
    assertRefused(
        Reason.NO_ABLE_CHANNEL, () -> vsp.submit(quickJob(Unit.SCALE, Unit.BLEND), STANDARD));
    manager.open(Engine.VSP, Mode.OCCUPY, Set.of(4));
    assertRefused(Reason.ALREADY_CLAIMED, () -> manager.open(Engine.VSP, Mode.OCCUPY, Set.of(4)));
    assertRefused(
        Reason.NO_ABLE_CHANNEL, () -> vsp.submit(quickJob(Unit.BLEND, Unit.CUBE), STANDARD));
    assertRefused(
        Reason.CHANNELS_CLAIMED,
        () -> manager.open(Engine.VSP, Mode.MUTUAL, Set.of(4)).submit(quickJob(), STANDARD));
  }

  @Test
  void aClaimTakesEvenABusyChannelAndItsJobsWaitUntilItEnds() throws Exception {
    Client one = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    Submission<String> running = one.submit(blockingJob(), STANDARD);
    Submission<String> waiting = one.submit(quickJob(), STANDARD);
    Client owner = manager.open(Engine.VSP, Mode.OCCUPY);
    assertRefused(Reason.BUSY, () -> owner.submit(quickJob(), STANDARD));
    gate.complete("open");
    running.join();
    Submission<String> own = owner.submitWhenRoom(quickJob(), STANDARD);
    assertThat(List.of(own.join(), own.id(), channelOf(own))).containsExactly("done", 0L, 0);
    assertThat(one.state(waiting.id())).isEqualTo(JobState.WAITING);
    owner.close();
    assertThat(waiting.join()).isEqualTo("done");
  }

  @Test
  void oneClientsFieldsRunInOrderWhateverTheirPriority() {
    Client fdp = manager.open(Engine.FDP, Mode.MUTUAL);
    List<String> order = new ArrayList<>();
    fdp.submit(job(Engine.FDP, gate::get), STANDARD);
    Submission<String> second =
        fdp.submit(job(Engine.FDP, () -> "" + order.add("second")), Priority.LOW);
    Submission<String> third =
        fdp.submit(job(Engine.FDP, () -> "" + order.add("third")), Priority.HIGH);
    assertThat(second.channel()).isEmpty();
    gate.complete("open");
    third.join();
    assertThat(order).containsExactly("second", "third");
  }

  @Test
  void closeCancelsWaitingJobsAndOutlastsRunningOnes() {
    Client one = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    Submission<String> running = one.submit(blockingJob(), STANDARD);
    // Only the cancellation that close causes lets the running job go.
    Submission<String> waiting =
        one.submit(quickJob(), STANDARD, _ -> gate.complete("after close began"));
    one.close();
    assertThat(waiting).isCancelled();
    assertThat(running).isCompletedWithValue("after close began");
  }

  @Test
  void abortWaitsForTheRunningJobAndCancelsIt() {
    Client one = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    Submission<String> running = one.submit(blockingJob(), STANDARD);
    one.submit(quickJob(), STANDARD, _ -> gate.complete("open"));
    one.abort();
    assertThat(one.isBusy()).isFalse();
    assertThatThrownBy(running::join).isInstanceOf(CancellationException.class);
  }

  @Test
  void callbacksThatBlockThrowOrCloseHarmNobody() {
    Client blocked = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    blocked.submit(quickJob(), STANDARD, _ -> gate.join()).join();
    Client other = manager.open(Engine.VSP, Mode.MUTUAL, Set.of(0));
    other.submit(
        quickJob(),
        STANDARD,
        _ -> {
          Thread.currentThread().setUncaughtExceptionHandler((_, _) -> {});
          throw new IllegalStateException();
        });
    CompletableFuture<String> closed = new CompletableFuture<>();
    other.submit(
        quickJob(),
        STANDARD,
        _ -> {
          other.close();
          closed.complete("closed");
        });
    assertThat(closed.join()).isEqualTo("closed");
  }

  @Test
  void pipelinesAndDeinterlacersMakeJobsThatStateTheirNeeds() {
    Frame in = Frames.of(PixelFormat.GREY, 2, 2, 1, 2, 3, 4);
    Frame out = Frame.allocate(in.layout());
    Submission<?> mirrored =
        vsp.submit(
            Pipeline.from(in.layout()).flipHorizontal().to(PixelFormat.GREY).job(in, out),
            STANDARD);
    mirrored.join();
    assertThat(channelOf(mirrored)).isEqualTo(1);
    assertThat(Frames.bytes(out)).containsExactly(2, 1, 4, 3);

    Deinterlacer fields =
        Deinterlacer.of(
            in.layout().withScan(Scan.TOP_FIELD_FIRST),
            DeinterlaceMode.SPATIAL,
            OutputRate.FRAME,
            b -> b.to(PixelFormat.GREY));
    assertThat(
            manager
                .open(Engine.FDP, Mode.MUTUAL)
                .submit(fields.job(in, List.of(out)), STANDARD)
                .join())
        .containsExactly(out);
    assertThat(Frames.bytes(out)).containsExactly(1, 2, 1, 2);
    try (Arena arena = Arena.ofConfined()) {
      Frame confined = Frame.wrap(in.layout(), arena.allocate(4));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> fields.job(confined, List.of(out)))
          .withMessageContaining("confined");
    }
  }
}
