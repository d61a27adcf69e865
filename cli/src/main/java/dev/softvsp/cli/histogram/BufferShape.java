package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.HistogramLayout;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.histogram.HueHistogram;
import dev.softvsp.histogram.Statistics;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each buffer of a saved file holds.
 *
 * @param mode the HGO's, or null for the HGT
 */
record BufferShape(HistogramLayout layout, @Nullable HistogramMode mode) {
  private static final long UINT32_MASK = 0xFFFF_FFFFL;
  private static final int MAX_PIXELS = 16384 * 16384;

  int bytes() {
    return mode == null ? layout.hueByteSize() : layout.byteSize(mode);
  }

  FrameHistograms read(byte[] buffer) {
    return mode == null
        ? new FrameHistograms(null, HueHistogram.fromBytes(buffer, layout))
        : new FrameHistograms(ChannelHistogram.fromBytes(buffer, layout, mode), null);
  }

  /** Returns whether bytes start with a buffer whose counts agree with each other in this shape. */
  boolean isConsistentWith(byte[] start) {
    if (start.length < bytes()) {
      return false;
    }
    HistogramTotals totals = new HistogramTotals();
    totals.add(read(Arrays.copyOf(start, bytes())));
    SummedHistogram first = mode == null ? totals.saturation() : totals.channel(0);
    double pixels = first.pixels();
    if (pixels == 0 || pixels > MAX_PIXELS) {
      return false;
    }
    if (mode == HistogramMode.CHANNELS_64) {
      // Each pixel counts once in each channel.
      return pixels == totals.channel(1).pixels() && pixels == totals.channel(2).pixels();
    }
    if (layout == HistogramLayout.VSP_MANAGER && mode != null) {
      // This layout has no sum to check, but 64 bins fill only words 64 to 127 of the 256.
      return mode == HistogramMode.MAX_RGB_64 ? isOnlyMiddleUsed(start) : !isOnlyMiddleUsed(start);
    }
    return sumFitsBins(first);
  }

  private boolean isOnlyMiddleUsed(byte[] start) {
    ChannelHistogram all =
        ChannelHistogram.fromBytes(Arrays.copyOf(start, bytes()), layout, HistogramMode.LUMA_256);
    long[] words = all.bins(0);
    return Arrays.stream(words).sum() == Arrays.stream(words, 64, 128).sum();
  }

  private static boolean sumFitsBins(SummedHistogram summed) {
    double least = 0;
    for (int bin = 0; bin < summed.bins(); bin++) {
      least += summed.pixels(bin) * bin * summed.binWidth();
    }
    long excess = summed.statistics().map(Statistics::sum).orElse((long) least) - (long) least;
    return (excess & UINT32_MASK) <= summed.pixels() * (summed.binWidth() - 1);
  }

  @Override
  public String toString() {
    return switch (mode) {
      case null -> "6 hue areas by 32 saturations";
      case CHANNELS_64 -> "64 bins of three channels";
      case MAX_RGB_64 -> "64 bins of max(R,G,B)";
      case LUMA_256 -> "256 bins";
      case MAX_RGB_256 -> "256 bins of max(R,G,B)";
    };
  }
}
