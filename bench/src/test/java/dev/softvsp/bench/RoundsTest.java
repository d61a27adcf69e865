package dev.softvsp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void loadThatSlowsWholeRoundsLeavesTheRatioAlone() {
    var turns =
        DoubleStream.of(3, 1, 2, 30, 10, 20, 6, 2, 4)
            .mapToObj(milliseconds -> new Rounds.Turn(milliseconds, 0))
            .toList();
    var rounds = new Rounds(3, turns);

    assertThat(rounds.ratio(Contest.FIRST_PEER)).isEqualTo(new Rounds.Quartiles(1.5, 1.5, 1.5));
    assertThat(rounds.milliseconds(Contest.OURS)).isEqualTo(6);
    assertThat(rounds.milliseconds(Contest.COPY)).isEqualTo(2);
  }
}
