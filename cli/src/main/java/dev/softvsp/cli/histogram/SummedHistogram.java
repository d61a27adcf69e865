package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.Statistics;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One histogram over values from 0 to 255, summed over frames. */
final class SummedHistogram {
  private final long[] counts;
  private final int countPerPixel;
  private @Nullable Statistics statistics;

  SummedHistogram(int bins, int countPerPixel) {
    counts = new long[bins];
    this.countPerPixel = countPerPixel;
  }

  void add(long[] bins) {
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += bins[bin];
    }
  }

  void add(Statistics more) {
    statistics =
        statistics == null
            ? more
            : new Statistics(
                Math.min(statistics.min(), more.min()),
                Math.max(statistics.max(), more.max()),
                statistics.sum() + more.sum());
  }

  int bins() {
    return counts.length;
  }

  int binWidth() {
    return 256 / counts.length;
  }

  /** Returns a bin's pixels. The HGT shares some pixels between two areas. */
  double pixels(int bin) {
    return (double) counts[bin] / countPerPixel;
  }

  double pixels() {
    return (double) Arrays.stream(counts).sum() / countPerPixel;
  }

  Optional<Statistics> statistics() {
    return Optional.ofNullable(statistics);
  }

  /** Returns the extremes and the mean in words, or nothing if the buffer had none. */
  String summary() {
    if (statistics == null || pixels() == 0) {
      return "";
    }
    double mean = statistics.sum() / pixels();
    String extremes = "min " + statistics.min() + ", max " + statistics.max();
    // A saved sum wraps at 32 bits, which can leave no mean to show.
    return mean < statistics.min() || mean > statistics.max()
        ? extremes
        : String.format(Locale.ROOT, "%s, mean %.1f", extremes, mean);
  }
}
