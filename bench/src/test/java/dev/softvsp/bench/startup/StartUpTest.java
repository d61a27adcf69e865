package dev.softvsp.bench.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StartUpTest {
  @Test
  void eachFigureComesFromItsOwnFrames() {
    // Frames begin every 100 ms from 200 ms on, and each is 1 ms shorter than the last.
    var run =
        new StartUp(
            IntStream.range(0, 40)
                .mapToObj(i -> new StartUp.Span(200 + 100 * i, 200 + 100 * i + 45 - i))
                .toList());

    assertThat(run.building()).isEqualTo(200);
    assertThat(run.first()).isEqualTo(45);
    assertThat(run.worstFromTheTenth()).isEqualTo(36);
    assertThat(run.medianFromTheTenth()).isEqualTo(21);
    assertThat(run.atOneAndAHalfSeconds()).isEqualTo(32);
    assertThat(run.inTheLastSecond()).isEqualTo(11);
  }

  @Test
  void aPrintedFrameIsReadAsMilliseconds() {
    assertThat(StartUp.Span.parse("1500000 4000000")).isEqualTo(new StartUp.Span(1.5, 4));
  }
}
