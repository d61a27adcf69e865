package dev.softvsp.bench.cases;

import dev.softvsp.bench.harness.Harness;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.pictures.SourcePicture;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the command line chose.
 *
 * @param rows finds the names of the rows to measure
 * @param clean whether to skip the {@link ProfilePollution}
 */
public record Settings(Pattern rows, SourcePicture content, Harness harness, boolean clean) {
  public boolean wants(String row) {
    return rows.matcher(row).find();
  }

  List<Case> cases() {
    return Cases.FULL_HD.all().stream().filter(subject -> wants(subject.name())).toList();
  }

  /** Pollutes the JIT's profiles, unless a clean JVM was asked for. */
  void prepareJvm() throws Throwable {
    if (!clean) {
      ProfilePollution.runOnce();
    }
  }

  String method() throws IOException {
    return "%s, on %s.%nThe JVM %s.%n%s%n"
        .formatted(
            Jvms.describe(),
            content.name(),
            clean ? "ran nothing else first" : "first ran " + ProfilePollution.describe(),
            harness.method());
  }
}
