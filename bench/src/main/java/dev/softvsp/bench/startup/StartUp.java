package dev.softvsp.bench.startup;

import dev.softvsp.bench.harness.Rounds;
import java.util.List;
import java.util.stream.DoubleStream;

/** The frames of one run of {@link PacedExample}, and the figures that sum them up, in ms. */
record StartUp(List<Span> frames) {
  private static final int TENTH_FRAME = 9;

  /** When a frame began and ended, in milliseconds since the example's first line. */
  record Span(double start, double end) {
    static Span parse(String nanoseconds) {
      int space = nanoseconds.indexOf(' ');
      return new Span(
          Long.parseLong(nanoseconds.substring(0, space)) / 1e6,
          Long.parseLong(nanoseconds.substring(space + 1)) / 1e6);
    }

    double length() {
      return end - start;
    }
  }

  StartUp {
    if (frames.size() <= TENTH_FRAME) {
      throw new IllegalArgumentException("the example ran only " + frames.size() + " frame(s)");
    }
  }

  double building() {
    return frames.getFirst().start();
  }

  double first() {
    return frames.getFirst().length();
  }

  double worstFromTheTenth() {
    return fromTheTenth().max().orElseThrow();
  }

  double medianFromTheTenth() {
    return Rounds.Spread.of(fromTheTenth()).median();
  }

  double atOneAndAHalfSeconds() {
    return medianBetween(1250, 1750);
  }

  double inTheLastSecond() {
    double end = frames.getLast().end();
    return medianBetween(end - 1000, end);
  }

  private DoubleStream fromTheTenth() {
    return frames.stream().skip(TENTH_FRAME).mapToDouble(Span::length);
  }

  private double medianBetween(double from, double to) {
    return Rounds.Spread.of(
            frames.stream()
                .filter(frame -> frame.end() > from && frame.start() < to)
                .mapToDouble(Span::length))
        .median();
  }
}
