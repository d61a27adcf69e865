package dev.softvsp.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.run.Trial.Verdict;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** Races kernels that only move a made-up clock. */
class TrialTest {
  private static final int WIDTH = 1024;
  private static final int HEIGHT = 100;
  private static final int MOST_LAPS = 20_000;

  private long now;
  private int calls;
  private byte[] box;

  private Kernel taking(LongSupplier nanos) {
    return (_, _) -> now += nanos.getAsLong();
  }

  private Kernel boxingFor(int boxedCalls, long nanos) {
    return (_, _) -> {
      box = calls++ < boxedCalls ? new byte[2 * WIDTH] : box;
      now += nanos;
    };
  }

  private Trial trial(Kernel scalar, Kernel vector) {
    Input input = new Input(FrameLayout.of(PixelFormat.GREY, WIDTH, HEIGHT), null);
    Line line = new Stage.Read(input, 0).output(0);
    return new Trial(new Stage.Compute(scalar, List.of(line), WIDTH), vector, () -> now);
  }

  private Verdict race(Kernel scalar, Kernel vector) {
    Trial trial = trial(scalar, vector);
    Verdict verdict = trial.lap();
    for (int lap = 0; lap < MOST_LAPS && verdict != Verdict.WON && verdict != Verdict.LOST; lap++) {
      verdict = trial.lap();
    }
    return verdict;
  }

  @Test
  void theFasterKernelWinsHoweverNarrowly() {
    assertThat(race(taking(() -> 10_000), taking(() -> 9_000))).isEqualTo(Verdict.WON);
    assertThat(race(taking(() -> 10_000), taking(() -> 11_000))).isEqualTo(Verdict.LOST);
  }

  @Test
  void noiseDoesNotCostAKernelItsWin() {
    Random random = new Random(1);
    Kernel disturbed = taking(() -> random.nextInt(3) == 0 ? 1_000_000 : 5_000);
    assertThat(race(taking(() -> 10_000), disturbed)).isEqualTo(Verdict.WON);
  }

  @Test
  void aKernelThatBoxesDoesNotWinEvenIfFaster() {
    assertThat(race(taking(() -> 10_000), boxingFor(Integer.MAX_VALUE, 100)))
        .isEqualTo(Verdict.COMPILING);
  }

  @Test
  void aKernelWinsOnceASlowCompilerGetsToIt() {
    assertThat(race(taking(() -> 1_000_000), boxingFor(10_000, 100))).isEqualTo(Verdict.WON);
    assertThat(calls).isGreaterThan(10_000);
  }

  @Test
  void aTwinThatIsNotYetOptimisedIsGivenTime() {
    Kernel improving = taking(() -> now < 50_000_000 ? 50_000 : 8_000);
    assertThat(race(improving, taking(() -> 10_000))).isEqualTo(Verdict.LOST);
  }

  @Test
  void edgeRowsAndRowsOfBothParitiesAreRun() {
    Set<Integer> rows = new HashSet<>();
    race(taking(() -> 10_000), (_, y) -> rows.add(y));
    assertThat(rows).contains(0, HEIGHT - 1).allMatch(y -> y >= 0 && y < HEIGHT);
    assertThat(rows).anyMatch(y -> y > 0 && y % 2 == 0);
    assertThat(rows).anyMatch(y -> y < HEIGHT - 1 && y % 2 == 1);
  }
}
