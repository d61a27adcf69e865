package dev.softvsp.bench.harness;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times contenders with JMH, in rounds that give each one short turn. It does not fork, because the
 * JIT profiles that this JVM has gathered are part of what is measured.
 */
public enum Harness {
  QUICK(9, 25),
  FULL(21, 40);

  private final int rounds;
  private final int turnMilliseconds;

  Harness(int rounds, int turnMilliseconds) {
    this.rounds = rounds;
    this.turnMilliseconds = turnMilliseconds;
  }

  public Rounds time(List<Work> works) throws Throwable {
    works.forEach(Work::warmUp);
    Jvms.runUntilCompiled(works);
    Collections.nCopies(1 + rounds, works).forEach(InterleavedBenchmark.QUEUE::addAll);
    Options options =
        new OptionsBuilder()
            .include(InterleavedBenchmark.class.getName())
            .forks(0)
            .warmupIterations(works.size())
            .measurementIterations(rounds * works.size())
            .warmupTime(TimeValue.milliseconds(turnMilliseconds))
            .measurementTime(TimeValue.milliseconds(turnMilliseconds))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Rounds(
        works,
        new Runner(options)
            .runSingle().getBenchmarkResults().stream()
                .flatMap(result -> result.getIterationResults().stream())
                .map(Harness::turn)
                .toList());
  }

  public String method() {
    return "Figures are medians of %d rounds, in which each side runs for %d ms."
        .formatted(rounds, turnMilliseconds);
  }

  private static Rounds.Turn turn(IterationResult iteration) {
    var counters = iteration.getSecondaryResults();
    double bytes = Objects.requireNonNull(counters.get("bytes")).getScore();
    double frames = Objects.requireNonNull(counters.get("frames")).getScore();
    return new Rounds.Turn(iteration.getPrimaryResult().getScore(), bytes / frames);
  }
}
