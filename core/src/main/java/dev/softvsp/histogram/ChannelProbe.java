package dev.softvsp.histogram;

import java.util.Objects;

/**
 * Asks for a histogram of the picture's channels, without converting them, as the R-Car VSP's
 * histogram generator (HGO) counts it.
 *
 * @param offsetBinary whether the statistics of the first and third channels, Cr and Cb, are of
 *     their distance from 128. The bins are never affected.
 */
public record ChannelProbe(HistogramMode mode, Sampling sampling, boolean offsetBinary)
    implements Probe<ChannelHistogram> {
  /** Checks for nulls. */
  public ChannelProbe {
    Objects.requireNonNull(mode, "mode");
    Objects.requireNonNull(sampling, "sampling");
  }

  /** Returns a probe of every pixel. */
  public static ChannelProbe of(HistogramMode mode) {
    return new ChannelProbe(mode, Sampling.ALL, false);
  }
}
