package dev.softvsp.histogram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells how often each value of a channel occurred: the result of the R-Car VSP's histogram
 * generator (HGO). Immutable.
 */
public final class ChannelHistogram {
  private final HistogramMode mode;
  private final Counts counts;

  private ChannelHistogram(HistogramMode mode, Counts counts) {
    this.mode = mode;
    this.counts = counts;
  }

  /** Returns a histogram with these bins and statistics for each of the mode's channels. */
  public static ChannelHistogram of(
      HistogramMode mode, List<long[]> bins, List<Statistics> statistics) {
    return new ChannelHistogram(
        mode, Counts.of(bins, statistics, shape(HistogramLayout.V4L2, mode)));
  }

  /**
   * Reads one buffer, which does not record its mode.
   *
   * @throws IllegalArgumentException unless its length is {@link HistogramLayout#byteSize}
   */
  public static ChannelHistogram fromBytes(
      byte[] bytes, HistogramLayout layout, HistogramMode mode) {
    return new ChannelHistogram(mode, Counts.read(bytes, shape(layout, mode)));
  }

  private static Counts.BufferShape shape(HistogramLayout layout, HistogramMode mode) {
    int channels = mode.channelCount();
    // In the VSP Manager's buffer, MAX_RGB_64's bins lie where the second channel's would be.
    int reserved = mode == HistogramMode.MAX_RGB_64 ? mode.binCount() : 0;
    return new Counts.BufferShape(
        layout, layout.byteSize(mode), channels, channels, mode.binCount(), reserved);
  }

  /** Returns what was counted. */
  public HistogramMode mode() {
    return mode;
  }

  /** Returns 3 or 1. */
  public int channelCount() {
    return mode.channelCount();
  }

  /** Returns a copy of a channel's counts, from the lowest values up. */
  public long[] bins(int channel) {
    return counts.row(channel);
  }

  /**
   * Returns a channel's extremes and sum, unless it was read from a {@link
   * HistogramLayout#VSP_MANAGER} buffer.
   */
  public Optional<Statistics> statistics(int channel) {
    return counts.statisticsOf(Objects.checkIndex(channel, channelCount()));
  }

  /**
   * Returns this histogram as a buffer. Reserved words are 0.
   *
   * @throws IllegalStateException if the layout needs statistics that this histogram lacks
   */
  public byte[] toBytes(HistogramLayout layout) {
    return counts.write(shape(layout, mode));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChannelHistogram that
        && mode == that.mode
        && counts.equals(that.counts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(mode, counts);
  }

  @Override
  public String toString() {
    return mode + " " + counts;
  }
}
