package dev.softvsp.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void loadThatSlowsWholeRoundsLeavesTheRatioAlone() {
    Work ours = () -> {};
    Work copy = () -> {};
    Work peer = () -> {};
    var turns =
        DoubleStream.of(3, 1, 2, 30, 10, 20, 6, 2, 4)
            .mapToObj(milliseconds -> new Rounds.Turn(milliseconds, 0))
            .toList();
    var rounds = new Rounds(List.of(ours, copy, peer), turns);

    assertThat(rounds.ratio(ours, peer)).isEqualTo(new Rounds.Spread(1.5, 0));
    assertThat(rounds.milliseconds(ours)).isEqualTo(6);
    assertThat(rounds.milliseconds(copy)).isEqualTo(2);
  }
}
