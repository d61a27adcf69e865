package dev.softvsp.histogram;

/**
 * Chooses the bytes in which a histogram is stored. Words are 32 bits, little-endian, and wrap on
 * overflow. Later releases may add constants.
 */
public enum HistogramLayout {
  /** Linux's metadata formats {@code VSPH} and {@code VSPT}: extremes, sums, then bins. */
  V4L2,
  /**
   * The result buffers of Renesas's VSP Manager driver: bins and reserved words, but no statistics.
   */
  VSP_MANAGER;

  private static final int MANAGER_CHANNEL_BYTES = 1088;
  private static final int MANAGER_HUE_BYTES = 800;

  /** A word for the extremes, and one for the sum. */
  static final int V4L2_STATISTICS_WORDS = 2;

  /** Returns the size of a {@link ChannelHistogram}'s buffer. */
  public int byteSize(HistogramMode mode) {
    return this == V4L2
        ? Integer.BYTES * mode.channelCount() * (V4L2_STATISTICS_WORDS + mode.binCount())
        : MANAGER_CHANNEL_BYTES;
  }

  /** Returns the size of a {@link HueHistogram}'s buffer. */
  public int hueByteSize() {
    return this == V4L2
        ? Integer.BYTES * (V4L2_STATISTICS_WORDS + HueAreas.COUNT * HueHistogram.COLUMNS)
        : MANAGER_HUE_BYTES;
  }
}
