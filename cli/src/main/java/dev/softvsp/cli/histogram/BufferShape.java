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
  private static final long WORD_MASK = 0xFFFF_FFFFL;
  private static final int MOST_PIXELS = 16384 * 16384;

  int bytes() {
    return mode == null ? layout.hueByteSize() : layout.byteSize(mode);
  }

  Reading read(byte[] buffer) {
    return mode == null
        ? new Reading(null, HueHistogram.fromBytes(buffer, layout))
        : new Reading(ChannelHistogram.fromBytes(buffer, layout, mode), null);
  }

  /** Returns whether bytes start with a buffer whose counts agree with each other in this shape. */
  boolean explains(byte[] start) {
    if (start.length < bytes()) {
      return false;
    }
    Totals totals = new Totals();
    totals.add(read(Arrays.copyOf(start, bytes())));
    Tally first = mode == null ? totals.saturation() : totals.channel(0);
    double pixels = first.pixels();
    if (pixels == 0 || pixels > MOST_PIXELS) {
      return false;
    }
    if (mode == HistogramMode.CHANNELS_64) {
      // Each pixel counts once in each channel.
      return pixels == totals.channel(1).pixels() && pixels == totals.channel(2).pixels();
    }
    if (layout == HistogramLayout.VSP_MANAGER && mode != null) {
      // There is no sum to go by, but 64 bins leave the words around them empty.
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

  private static boolean sumFitsBins(Tally tally) {
    double least = 0;
    for (int bin = 0; bin < tally.bins(); bin++) {
      least += tally.pixels(bin) * bin * tally.binWidth();
    }
    long excess = tally.statistics().map(Statistics::sum).orElse((long) least) - (long) least;
    return (excess & WORD_MASK) <= tally.pixels() * (tally.binWidth() - 1);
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
