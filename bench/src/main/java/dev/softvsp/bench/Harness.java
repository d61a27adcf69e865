package dev.softvsp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH measure a case in fresh JVMs. In a round, each contender has one turn. */
record Harness(Content content, Effort effort, List<String> jvmOptions) {
  static final int TURN_MILLISECONDS = 50;

  enum Effort {
    QUICK(1, 8, 12),
    FULL(3, 20, 30);

    final int forks;
    final int warmUpRounds;
    final int rounds;

    Effort(int forks, int warmUpRounds, int rounds) {
      this.forks = forks;
      this.warmUpRounds = warmUpRounds;
      this.rounds = rounds;
    }
  }

  Rounds measure(Case subject, Memory memory) throws IOException, RunnerException {
    Path picture = Files.createTempFile("softvsp-bench", ".raw");
    picture.toFile().deleteOnExit();
    Files.write(picture, content.render(subject.input()));
    var turns = new ArrayList<Rounds.Turn>();
    for (BenchmarkResult fork :
        new Runner(options(subject, memory, picture)).runSingle().getBenchmarkResults()) {
      fork.getIterationResults().forEach(iteration -> turns.add(turn(iteration)));
    }
    return new Rounds(Contest.size(subject), turns);
  }

  private Options options(Case subject, Memory memory, Path picture) {
    var jvm = new ArrayList<String>();
    jvm.add("--add-modules=jdk.incubator.vector");
    jvm.add("--enable-native-access=ALL-UNNAMED");
    jvm.addAll(jvmOptions);
    return new OptionsBuilder()
        .include(ContestBenchmark.class.getName())
        .param("caseName", subject.name())
        .param("memory", memory.name())
        .param("pictureFile", picture.toString())
        .forks(effort.forks)
        .warmupIterations(effort.warmUpRounds * Contest.size(subject))
        .measurementIterations(effort.rounds * Contest.size(subject))
        .warmupTime(TimeValue.milliseconds(TURN_MILLISECONDS))
        .measurementTime(TimeValue.milliseconds(TURN_MILLISECONDS))
        .jvmArgsAppend(jvm.toArray(String[]::new))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private static Rounds.Turn turn(IterationResult iteration) {
    var counters = iteration.getSecondaryResults();
    double bytes = Objects.requireNonNull(counters.get("bytes")).getScore();
    double frames = Objects.requireNonNull(counters.get("frames")).getScore();
    return new Rounds.Turn(iteration.getPrimaryResult().getScore(), bytes / frames);
  }
}
