package dev.softvsp.bench;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.util.ListStatistics;

/** Sums up a contest's turns, which are listed round by round. */
record Rounds(int contenders, List<Turn> turns) {
  /** The time and allocation for a frame, averaged over one turn. */
  record Turn(double milliseconds, double bytes) {}

  record Quartiles(double lower, double median, double upper) {}

  double milliseconds(int contender) {
    return quartiles(round -> turn(round, contender).milliseconds()).median();
  }

  double bytes(int contender) {
    return quartiles(round -> turn(round, contender).bytes()).median();
  }

  /** Divides our time by a peer's within each round, which cancels slow changes in load. */
  Quartiles ratio(int peer) {
    return quartiles(
        round -> turn(round, Contest.OURS).milliseconds() / turn(round, peer).milliseconds());
  }

  private Turn turn(int round, int contender) {
    return turns.get(round * contenders + contender);
  }

  private Quartiles quartiles(IntToDoubleFunction ofRound) {
    var values =
        new ListStatistics(
            IntStream.range(0, turns.size() / contenders).mapToDouble(ofRound).toArray());
    return new Quartiles(
        values.getPercentile(25), values.getPercentile(50), values.getPercentile(75));
  }
}
