package dev.softvsp.engine.measure;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.MaxOfThree;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.CountRequest;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.histogram.HueHistogram;
import dev.softvsp.histogram.HueProbe;
import dev.softvsp.histogram.Probe;
import dev.softvsp.histogram.Sampling;
import dev.softvsp.histogram.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A histogram probe at one place in a pipeline: what to count, and how to read the totals. */
public final class HistogramTap {
  private static final int VALUES = 256;
  private static final int NEUTRAL = 128;

  private final Probe<?> probe;
  private final List<CountRequest> countRequests;

  public HistogramTap(Probe<?> probe, Picture picture) {
    this.probe = probe;
    Sampling sampling = probe.sampling();
    if (probe instanceof ChannelProbe channels) {
      List<CountRequest> bytes =
          lines(channels.mode(), picture).stream()
              .map(line -> countRequest(sampling, List.of(line)))
              .toList();
      // Statistics in offset binary need the count of every value, not only of 64 bins.
      boolean binsSuffice =
          channels.mode().binCount() == CountBins.BINS
              && !channels.offsetBinary()
              && bytes.getFirst().line().width() <= CountBins.WIDEST;
      countRequests = binsSuffice ? bytes.stream().flatMap(HistogramTap::inBins).toList() : bytes;
    } else {
      List<Line> hsv = Recolor.to(picture, ColorFamily.HSV).colors();
      Line column =
          TableLookup.map(hsv.get(1), saturation -> saturation * HueHistogram.COLUMNS / VALUES);
      countRequests =
          List.of(
              countRequest(sampling, List.of(hsv.get(0), column)),
              countRequest(sampling, List.of(hsv.get(1))));
    }
  }

  private static List<Line> lines(HistogramMode mode, Picture picture) {
    return switch (mode) {
      case CHANNELS_64 -> picture.colors();
      case LUMA_256 -> List.of(picture.luma());
      case MAX_RGB_64, MAX_RGB_256 ->
          List.of(
              Line.computed(new MaxOfThree(picture.width()), picture.width(), picture.colors()));
    };
  }

  /** Counts one line's bytes, or the words that two lines make, low byte first. */
  private static CountRequest countRequest(Sampling sampling, List<Line> bytes) {
    Line line = bytes.getFirst();
    int columns = Math.min(sampling.width(), line.width() - sampling.x());
    int rows = columns > 0 ? Math.min(sampling.height(), line.height() - sampling.y()) : 0;
    int samples = Math.max(1, Math.ceilDiv(columns, sampling.columnStep()));
    Line counted =
        Interleaving.merge(
            bytes.stream()
                .map(
                    each ->
                        Pick.columns(each, samples, x -> sampling.x() + x * sampling.columnStep()))
                .toList());
    IntPredicate inWindow =
        y ->
            y >= sampling.y()
                && y - sampling.y() < rows
                && (y - sampling.y()) % sampling.rowStep() == 0;
    return bytes.size() == 1
        ? new CountRequest(counted, CountRequest.Kind.BYTES, VALUES, inWindow)
        : new CountRequest(
            counted, CountRequest.Kind.WORDS, VALUES * HueHistogram.COLUMNS, inWindow);
  }

  /** A faster way to 64 bins: the sums of each row's bins, and a count of each row's extremes. */
  private static Stream<CountRequest> inBins(CountRequest bytes) {
    List<Line> rows = CountBins.of(bytes.line());
    Line bins = rows.get(0).columns(0, Short.BYTES * CountBins.BINS);
    Line lowBits = rows.get(0).columns(bins.width(), rows.get(0).width() - bins.width());
    return Stream.of(
        new CountRequest(bins, CountRequest.Kind.COLUMNS, CountBins.BINS, bytes.countsRow()),
        new CountRequest(
            lowBits,
            CountRequest.Kind.COLUMNS,
            CountBins.COUNTS - CountBins.BINS,
            bytes.countsRow()),
        new CountRequest(rows.get(1), CountRequest.Kind.BYTES, VALUES, bytes.countsRow()));
  }

  public Probe<?> probe() {
    return probe;
  }

  public List<CountRequest> countRequests() {
    return countRequests;
  }

  /** The probe's kind of histogram, from the counts of each request. */
  public Object histogram(List<long[]> counts) {
    return switch (probe) {
      case ChannelProbe channels ->
          countRequests.getFirst().kind() == CountRequest.Kind.COLUMNS
              ? fromBins(channels.mode(), counts)
              : fromValues(channels, counts);
      case HueProbe hues ->
          HueHistogram.of(
              HueWeights.of(hues.areas(), counts.get(0)), statistics(counts.get(1), false));
    };
  }

  private static ChannelHistogram fromBins(HistogramMode mode, List<long[]> counts) {
    List<long[]> bins = new ArrayList<>();
    List<Statistics> statistics = new ArrayList<>();
    for (int i = 0; i < counts.size(); i += 3) {
      long[] sums = counts.get(i);
      long sum = counts.get(i + 1)[0] + 2 * counts.get(i + 1)[1];
      for (int bin = 0; bin < CountBins.BINS; bin++) {
        sum += sums[bin] * (bin * VALUES / CountBins.BINS);
      }
      Statistics extremes = statistics(counts.get(i + 2), false);
      statistics.add(new Statistics(extremes.min(), extremes.max(), sum));
      bins.add(sums);
    }
    return ChannelHistogram.of(mode, bins, statistics);
  }

  private static ChannelHistogram fromValues(ChannelProbe probe, List<long[]> counts) {
    List<long[]> bins = new ArrayList<>();
    List<Statistics> statistics = new ArrayList<>();
    for (long[] values : counts) {
      int binCount = probe.mode().binCount();
      long[] grouped = binCount == VALUES ? values : new long[binCount];
      for (int value = 0; binCount < VALUES && value < VALUES; value++) {
        grouped[value * grouped.length / VALUES] += values[value];
      }
      boolean chroma = counts.size() > 1 && bins.size() != 1;
      statistics.add(statistics(values, probe.offsetBinary() && chroma));
      bins.add(grouped);
    }
    return ChannelHistogram.of(probe.mode(), bins, statistics);
  }

  private static Statistics statistics(long[] counts, boolean offsetBinary) {
    int min = VALUES - 1;
    int max = 0;
    long sum = 0;
    for (int raw = 0; raw < VALUES; raw++) {
      if (counts[raw] > 0) {
        int value = offsetBinary ? Math.abs(raw - NEUTRAL) : raw;
        min = Math.min(min, value);
        max = Math.max(max, value);
        sum += value * counts[raw];
      }
    }
    return new Statistics(min, max, sum);
  }
}
