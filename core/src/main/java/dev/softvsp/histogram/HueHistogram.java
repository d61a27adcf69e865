package dev.softvsp.histogram;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds a saturation histogram for each of six hue areas: the result of the R-Car VSP's
 * two-dimensional histogram generator (HGT). Immutable.
 */
public final class HueHistogram {
  /** The bins of an area; each covers eight values of saturation. */
  public static final int COLUMNS = 32;

  /** The weight of one pixel, which two areas may share. */
  public static final int PIXEL_WEIGHT = 16;

  private final Counts counts;

  private HueHistogram(Counts counts) {
    this.counts = counts;
  }

  /** Returns a histogram with these columns for each of the six areas. */
  public static HueHistogram of(List<long[]> weights, Statistics saturation) {
    return new HueHistogram(Counts.of(weights, List.of(saturation), shape(HistogramLayout.V4L2)));
  }

  /**
   * Reads one buffer, which does not record its hue areas.
   *
   * @throws IllegalArgumentException unless its length is {@link HistogramLayout#hueByteSize}
   */
  public static HueHistogram fromBytes(byte[] bytes, HistogramLayout layout) {
    return new HueHistogram(Counts.read(bytes, shape(layout)));
  }

  private static Counts.BufferShape shape(HistogramLayout layout) {
    return new Counts.BufferShape(layout, layout.hueByteSize(), 1, HueAreas.COUNT, COLUMNS, 0);
  }

  /** Returns a copy of an area's columns, from the least saturated up. */
  public long[] weights(int area) {
    return counts.row(area);
  }

  /**
   * Returns the extremes and sum of saturation, unless this was read from a {@link
   * HistogramLayout#VSP_MANAGER} buffer.
   */
  public Optional<Statistics> saturation() {
    return counts.statisticsOf(0);
  }

  /**
   * Returns this histogram as a buffer. Reserved words are 0.
   *
   * @throws IllegalStateException if the layout needs statistics that this histogram lacks
   */
  public byte[] toBytes(HistogramLayout layout) {
    return counts.write(shape(layout));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HueHistogram that && counts.equals(that.counts);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
