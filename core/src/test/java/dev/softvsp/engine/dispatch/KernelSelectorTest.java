package dev.softvsp.engine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.scale.Mean;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelSelectorTest {
  private static final Duration LONG = Duration.ofHours(1);
  private static final long FRAME_NANOS = 20_000_000;

  private int threads = 1;
  private final FakeHost host = new FakeHost();
  private final KernelSelector selector = new KernelSelector(host, false);

  /** A plan of one stage without a twin, and then one with. */
  private static List<KernelSlot> newPlan() {
    Line flat = Line.constant(1, 640, 8);
    return Stream.of(flat, Mean.of(flat, flat))
        .map(line -> new KernelSlot((Stage.Compute) line.stage()))
        .toList();
  }

  private void run(List<KernelSlot> plan, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      if (!selector.decide(plan)) {
        selector.endRun(plan, threads, selector.startRun(threads) - FRAME_NANOS);
      }
    }
  }

  private List<KernelSlot> runUntilDecided() {
    List<KernelSlot> plan = newPlan();
    run(plan, 1000);
    host.runThreads();
    assertThat(selector.decide(plan)).isTrue();
    return plan;
  }

  @Test
  void aShortProgramStartsNothing() {
    run(newPlan(), KernelSelector.RUNS_BEFORE_STARTING - 1);
    assertThat(host.threads).isEmpty();
    assertThat(host.twinCalls).isZero();
  }

  @Test
  void oneThreadMovesAStageToItsTwinOnceThatStopsBoxing() {
    List<KernelSlot> plan = newPlan();
    run(plan, 100);
    assertThat(host.threads).hasSize(1);
    assertThat(plan.getLast().status()).isEqualTo("scalar for now");
    host.runThreads();
    assertThat(host.twinCalls).isGreaterThan(host.callsToCompile);
    assertThat(plan).extracting(KernelSlot::status).containsExactly("scalar", "vector");
  }

  @Test
  void aLaterPlanTakesCompiledTwinsAtOnce() {
    runUntilDecided();
    List<KernelSlot> later = newPlan();
    assertThat(selector.decide(later)).isTrue();
    assertThat(later.getLast().status()).isEqualTo("vector");
  }

  @Test
  void aVirtualThreadLeavesTheCheckToTheBackground() {
    runUntilDecided();
    host.callerIsVirtual = true;
    host.callsToCompile = host.twinCalls + 50;
    List<KernelSlot> later = newPlan();
    run(later, 1);
    assertThat(later.getLast().status()).isEqualTo("scalar for now");
    host.runThreads();
    assertThat(host.twinCalls).isGreaterThan(host.callsToCompile);
    assertThat(later.getLast().status()).isEqualTo("vector");
  }

  @Test
  void aTwinThatKeepsBoxingIsGivenUpForGoodWithinItsBudget() throws InterruptedException {
    host.callsToCompile = Integer.MAX_VALUE;
    assertThat(runUntilDecided().getLast().status()).isEqualTo("scalar");
    assertThat(host.cpuNanos).isEqualTo(KernelSelector.BUDGET_NANOS + FakeHost.CALL_NANOS);
    int calls = host.twinCalls;
    List<KernelSlot> later = runUntilDecided();
    assertThat(selector.warmUp(later, LONG)).isFalse();
    assertThat(host.twinCalls).isEqualTo(calls);
    assertThat(selector.describe()).contains("no vector Mean", "budget");
  }

  @Test
  void aTwinThatFailsToLinkIsExplainedAndNeverThrows() {
    host.linkFailure = new NoSuchFieldError("SUADD");
    assertThat(runUntilDecided().getLast().status()).isEqualTo("scalar");
    assertThat(selector.describe()).contains("no vector Mean", "NoSuchFieldError: SUADD");

    List<KernelSlot> forced = newPlan();
    assertThat(new KernelSelector(host, true).decide(forced)).isTrue();
    assertThat(forced.getLast().status()).isEqualTo("scalar");
  }

  @Test
  void oneCoreWaitsLongerAndMostlyRests() {
    host.processors = 1;
    List<KernelSlot> plan = newPlan();
    run(plan, (int) (KernelSelector.NANOS_BEFORE_STARTING_WITH_NO_SPARE_CORE / FRAME_NANOS) - 10);
    assertThat(host.threads).isEmpty();
    run(plan, 10);
    host.runThreads();
    assertThat(host.sleptNanos).isEqualTo(9 * host.cpuNanos).isPositive();
  }

  @Test
  void runsOnEveryCoreWaitUntilTheCompilerIsWorthItsTime() {
    threads = host.processors;
    List<KernelSlot> plan = newPlan();
    run(
        plan,
        (int) (KernelSelector.NANOS_BEFORE_STARTING_WITH_NO_SPARE_CORE / FRAME_NANOS / 2) - 5);
    assertThat(host.threads).isEmpty();
    run(plan, 5);
    assertThat(host.threads).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"2, true, 9", "2, false, 0", "3, true, 0"})
  void itRestsOnlyWhileItWouldTakeACallersCore(int processors, boolean running, int rest) {
    host.processors = processors;
    run(newPlan(), 100);
    if (running) {
      selector.startRun(1);
    }
    host.runThreads();
    assertThat(host.cpuNanos).isPositive();
    assertThat(host.sleptNanos).isEqualTo(rest * host.cpuNanos);
  }

  @Test
  void switchedOffItTouchesNoTwin() throws InterruptedException {
    host.obstacle = "it is off";
    assertThat(selector.warmUp(runUntilDecided(), LONG)).isTrue();
    assertThat(host.twinCalls).isZero();
    assertThat(selector.describe()).isEqualTo("scalar only, because it is off");
  }

  @Test
  void warmUpSaysWhetherItGotThere() throws InterruptedException {
    List<KernelSlot> plan = newPlan();
    assertThat(selector.warmUp(plan, Duration.ofSeconds(1))).isFalse();
    assertThat(host.nanoTime()).isBetween(1_000_000_000L, 1_010_000_000L);
    host.runsThreadsWhileSleeping = true;
    assertThat(selector.warmUp(plan, Duration.ofSeconds(Long.MAX_VALUE))).isTrue();
    assertThat(plan.getLast().status()).isEqualTo("vector");
  }

  @Test
  void warmUpDoesNotCallColdPlainKernelsReady() throws InterruptedException {
    host.obstacle = "it is off";
    assertThat(selector.warmUp(newPlan(), Duration.ZERO)).isFalse();
  }

  @Test
  void warmUpCanBeInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> selector.warmUp(newPlan(), LONG))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isFalse();
  }
}
