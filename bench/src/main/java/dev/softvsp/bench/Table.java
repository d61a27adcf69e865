package dev.softvsp.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints results as Markdown, a row for each peer of a case. */
record Table(PrintWriter out) {
  void printHead() {
    out.println(
        "| Case | Memory | Ours | Peer | Ratio | Limit | Copy | Allocated a frame | Tolerance |");
    out.println("|---|---|--:|--:|--:|---|--:|--:|---|");
  }

  void print(Case subject, Memory memory, Rounds rounds) {
    double allocated = rounds.bytes(Contest.OURS);
    for (int p = 0; p < subject.peers().size(); p++) {
      Peer peer = subject.peers().get(p);
      Rounds.Quartiles ratio = rounds.ratio(Contest.FIRST_PEER + p);
      out.printf(
          Locale.ROOT,
          "| %s | %s | %.2f ms | %s %.2f ms | %.2f (%.2f-%.2f) | %s | %.2f ms | %.0f B%s | %s |%n",
          subject.name(),
          memory.label(),
          rounds.milliseconds(Contest.OURS),
          peer.name(),
          rounds.milliseconds(Contest.FIRST_PEER + p),
          ratio.median(),
          ratio.lower(),
          ratio.upper(),
          verdict(peer, ratio.median()),
          rounds.milliseconds(Contest.COPY),
          allocated,
          allocated > Cases.ALLOCATION_LIMIT ? ", **missed**" : "",
          peer.tolerance());
    }
  }

  void printMethod(Harness harness) throws IOException {
    out.printf(
        Locale.ROOT,
        """

        One thread of %s, Java %s, on %s.
        Figures are medians of %d rounds in %d JVM(s); in a round, each side runs for %d ms.
        The ratio is our time over the peer's in the same round, with its quartiles.
        The copy moves as many bytes as the case. The allocation limit is %d B.
        The tolerance is the worst and mean byte difference allowed from the peer's picture.
        """,
        processor(),
        (Runtime.version() + " " + String.join(" ", harness.jvmOptions())).strip(),
        harness.content().name(),
        harness.effort().rounds * harness.effort().forks,
        harness.effort().forks,
        Harness.TURN_MILLISECONDS,
        Cases.ALLOCATION_LIMIT);
  }

  private static String verdict(Peer peer, double ratio) {
    if (peer.limit().isEmpty()) {
      return "none";
    }
    double limit = peer.limit().getAsDouble();
    return limit + (ratio <= limit ? ", met" : ", **missed**");
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.isReadable(info) ? Files.readString(info) : "")
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
