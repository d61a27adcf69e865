package dev.softvsp.histogram;

/**
 * Chooses what a {@link ChannelProbe} counts: the four modes of the R-Car VSP's histogram generator
 * (HGO). Later releases may add constants.
 */
public enum HistogramMode {
  /** (R, G, B), (Cr, Y, Cb) or (H, S, V), in 64 bins each. */
  CHANNELS_64(3, 64),
  /** The largest of the three channels, meant for RGB, in 64 bins. */
  MAX_RGB_64(1, 64),
  /** The second channel, which in YCbCr is luma, in 256 bins. */
  LUMA_256(1, 256),
  /** The largest of the three channels, meant for RGB, in 256 bins. */
  MAX_RGB_256(1, 256);

  private final int channelCount;
  private final int binCount;

  HistogramMode(int channelCount, int binCount) {
    this.channelCount = channelCount;
    this.binCount = binCount;
  }

  /** Returns 3 or 1. */
  public int channelCount() {
    return channelCount;
  }

  /** Returns the bins of each channel: 64 or 256. */
  public int binCount() {
    return binCount;
  }
}
