package dev.softvsp.bench.cases;

import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.harness.Work;
import java.util.List;

/** Prints how our time changes with more threads and with larger frames. */
public final class Scalability {
  private static final double MIN_SPEED_UP = 1.7;
  private static final double MAX_SLOW_DOWN = 1.5;
  private static final Cases LARGE = new Cases(7680, 4320);
  private static final int PIXEL_RATIO = 16;

  private Scalability() {}

  public static boolean printThreads(Settings settings) throws Throwable {
    var table = new MarkdownTable("Two threads", "Case, 1080p", "One", "Two", "Speed-up", "Target");
    for (Case subject : settings.cases()) {
      if (List.of(Cases.CHAIN, Cases.CUBE).contains(subject.name())) {
        settings.prepareJvm();
        Work one = subject.oursOn(settings.content());
        Work two = one.withThreads(2);
        Rounds rounds = settings.harness().time(List.of(one, two));
        Rounds.Spread speedUp = rounds.ratio(one, two);
        table.row(
            subject.name(),
            MarkdownTable.milliseconds(rounds.milliseconds(one)),
            MarkdownTable.milliseconds(rounds.milliseconds(two)),
            speedUp,
            MarkdownTable.verdict(MIN_SPEED_UP, speedUp.median() >= MIN_SPEED_UP));
      }
    }
    return table.end(
        settings.method()
            + "Frames are in native memory. A speed-up above 2 means that one core was the"
            + " slower.");
  }

  public static boolean printSize(Settings settings) throws Throwable {
    var table =
        new MarkdownTable(
            "Large frames", "Case", "1080p", "4320p", "Slow-down", "The copy's", "Target");
    for (Case subject : settings.cases()) {
      settings.prepareJvm();
      Case enlarged = LARGE.named(subject.name());
      Work small = subject.oursOn(settings.content());
      Work large = enlarged.oursOn(settings.content());
      Work smallCopy = subject.copy();
      Work largeCopy = enlarged.copy();
      Rounds rounds = settings.harness().time(List.of(small, large, smallCopy, largeCopy));
      double ours = rounds.ratio(large, small).median() / PIXEL_RATIO;
      double copy = rounds.ratio(largeCopy, smallCopy).median() / PIXEL_RATIO;
      double target = Math.max(MAX_SLOW_DOWN, copy);
      table.row(
          subject.name(),
          MarkdownTable.milliseconds(rounds.milliseconds(small)),
          MarkdownTable.milliseconds(rounds.milliseconds(large)),
          MarkdownTable.format("%.2f", ours),
          MarkdownTable.format("%.2f", copy),
          MarkdownTable.verdict(MarkdownTable.format("%.2f", target), ours <= target));
    }
    return table.end(
        settings.method()
            + """
            The slow-down is the time for a pixel at 7680x4320 over that at 1920x1080, on one thread in
            native memory. Scaling keeps its ratio. The target is 1.5, or the copy's if that is more.
            """);
  }
}
