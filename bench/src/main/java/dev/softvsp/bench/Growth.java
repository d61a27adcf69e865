package dev.softvsp.bench;

import java.util.List;

/** Prints how our time changes with more threads and with larger frames. */
final class Growth {
  private static final double LEAST_SPEED_UP = 1.7;
  private static final double MOST_SLOW_DOWN = 1.5;
  private static final Cases LARGE = new Cases(7680, 4320);
  private static final int TIMES_THE_PIXELS = 16;

  private Growth() {}

  static boolean printThreads(Settings settings) throws Throwable {
    var table = new Table("Two threads", "Case, 1080p", "One", "Two", "Speed-up", "Target");
    for (Case subject : settings.cases()) {
      if (List.of(Cases.CHAIN, Cases.CUBE).contains(subject.name())) {
        settings.prepareJvm();
        Work one = subject.oursOn(settings.content());
        Work two = one.withThreads(2);
        Rounds rounds = settings.harness().race(List.of(one, two));
        Rounds.Spread speedUp = rounds.ratio(one, two);
        table.row(
            subject.name(),
            Table.milliseconds(rounds.milliseconds(one)),
            Table.milliseconds(rounds.milliseconds(two)),
            speedUp,
            Table.verdict(LEAST_SPEED_UP, speedUp.median() >= LEAST_SPEED_UP));
      }
    }
    return table.end(
        settings.method()
            + "Frames are in native memory. A speed-up above 2 means that one core was the"
            + " slower.");
  }

  static boolean printSize(Settings settings) throws Throwable {
    var table =
        new Table("Large frames", "Case", "1080p", "4320p", "Slow-down", "The copy's", "Target");
    for (Case subject : settings.cases()) {
      settings.prepareJvm();
      Case enlarged = LARGE.named(subject.name());
      Work small = subject.oursOn(settings.content());
      Work large = enlarged.oursOn(settings.content());
      Work smallCopy = subject.copy();
      Work largeCopy = enlarged.copy();
      Rounds rounds = settings.harness().race(List.of(small, large, smallCopy, largeCopy));
      double ours = rounds.ratio(large, small).median() / TIMES_THE_PIXELS;
      double copy = rounds.ratio(largeCopy, smallCopy).median() / TIMES_THE_PIXELS;
      double target = Math.max(MOST_SLOW_DOWN, copy);
      table.row(
          subject.name(),
          Table.milliseconds(rounds.milliseconds(small)),
          Table.milliseconds(rounds.milliseconds(large)),
          Table.format("%.2f", ours),
          Table.format("%.2f", copy),
          Table.verdict(Table.format("%.2f", target), ours <= target));
    }
    return table.end(
        settings.method()
            + """
            The slow-down is the time for a pixel at 7680x4320 over that at 1920x1080, on one thread in
            native memory. Scaling keeps its ratio. The target is 1.5, or the copy's if that is more.
            """);
  }
}
