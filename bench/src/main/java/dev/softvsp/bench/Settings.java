package dev.softvsp.bench;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the command line chose.
 *
 * @param rows finds the names of the rows to measure
 * @param clean whether to skip the {@link Workload}
 */
record Settings(Pattern rows, Content content, Harness harness, boolean clean) {
  boolean wants(String row) {
    return rows.matcher(row).find();
  }

  List<Case> cases() {
    return Cases.FULL_HD.all().stream().filter(subject -> wants(subject.name())).toList();
  }

  /** Gives this JVM the history that the figures are to be measured after. */
  void prepareJvm() throws Throwable {
    if (!clean) {
      Workload.runOnce();
    }
  }

  String method() throws IOException {
    return "%s, on %s.%nThe JVM %s.%n%s%n"
        .formatted(
            Jvm.describe(),
            content.name(),
            clean ? "ran nothing else first" : "first ran " + Workload.describe(),
            harness.method());
  }
}
