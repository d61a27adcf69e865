package dev.softvsp.histogram;

/** Chooses the bytes in which a histogram is stored. Words are 32 bits, little-endian, and wrap. */
public enum HistogramLayout {
  /** Linux's metadata formats {@code VSPH} and {@code VSPT}: extremes, sums, then bins. */
  V4L2,
  /** The VSP Manager's result buffers: bins and reserved words, but no statistics. */
  VSP_MANAGER;

  /** Returns the size of a {@link ChannelHistogram}'s buffer. */
  public int byteSize(HistogramMode mode) {
    return this == V4L2 ? Integer.BYTES * mode.channelCount() * (2 + mode.binCount()) : 1088;
  }

  /** Returns the size of a {@link HueHistogram}'s buffer. */
  public int hueByteSize() {
    return this == V4L2 ? 776 : 800;
  }
}
