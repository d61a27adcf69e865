package dev.softvsp.bench.harness;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** The results of a {@link Harness}: a turn for each contender, round by round. */
public record Rounds(List<Work> works, List<Turn> turns) {
  /** The time and allocation for a frame, averaged over one turn. */
  record Turn(double milliseconds, double bytes) {}

  /** A median, and half the distance between the quartiles. */
  public record Spread(double median, double error) {
    public static Spread of(DoubleStream samples) {
      var values = new ListStatistics(samples.toArray());
      return new Spread(
          values.getPercentile(50), (values.getPercentile(75) - values.getPercentile(25)) / 2);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f +/-%.2f", median, error);
    }
  }

  public double milliseconds(Work work) {
    return spread(round -> turn(round, work).milliseconds()).median();
  }

  public double bytes(Work work) {
    return spread(round -> turn(round, work).bytes()).median();
  }

  /** Divides one time by another within each round, which cancels slow changes in load. */
  public Spread ratio(Work work, Work other) {
    return spread(round -> turn(round, work).milliseconds() / turn(round, other).milliseconds());
  }

  private Turn turn(int round, Work work) {
    return turns.get(round * works.size() + works.indexOf(work));
  }

  private Spread spread(IntToDoubleFunction ofRound) {
    return Spread.of(IntStream.range(0, turns.size() / works.size()).mapToDouble(ofRound));
  }
}
