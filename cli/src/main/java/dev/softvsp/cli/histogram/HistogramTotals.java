package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueHistogram;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The histograms of all frames, summed. */
final class HistogramTotals {
  private final List<SummedHistogram> channels = new ArrayList<>();
  private final List<SummedHistogram> areas =
      Stream.generate(HistogramTotals::emptyHueTotals).limit(HueAreas.COUNT).toList();
  private final SummedHistogram saturation = emptyHueTotals();
  private long frames;

  private static SummedHistogram emptyHueTotals() {
    return new SummedHistogram(HueHistogram.COLUMNS, HueHistogram.PIXEL_WEIGHT);
  }

  void add(FrameHistograms histograms) {
    frames++;
    ChannelHistogram hgo = histograms.hgo();
    for (int index = 0; hgo != null && index < hgo.channelCount(); index++) {
      long[] bins = hgo.bins(index);
      if (index == channels.size()) {
        channels.add(new SummedHistogram(bins.length, 1));
      }
      channels.get(index).add(bins);
      hgo.statistics(index).ifPresent(channels.get(index)::add);
    }
    HueHistogram hgt = histograms.hgt();
    if (hgt != null) {
      for (int area = 0; area < areas.size(); area++) {
        areas.get(area).add(hgt.weights(area));
        saturation.add(hgt.weights(area));
      }
      hgt.saturation().ifPresent(saturation::add);
    }
  }

  SummedHistogram channel(int index) {
    return channels.get(index);
  }

  SummedHistogram area(int index) {
    return areas.get(index);
  }

  /** Returns all hue areas together. */
  SummedHistogram saturation() {
    return saturation;
  }

  /** Returns a pixel count as a percentage of all that the HGT counted. */
  double hueShare(double pixels) {
    return pixels == 0 ? 0 : 100 * pixels / saturation.pixels();
  }

  /** Says what was counted, in a line. */
  String describe(HistogramLabels labels) {
    List<String> parts = new ArrayList<>(labels.details());
    if (frames > 1) {
      parts.add(String.format(Locale.ROOT, "%,d frames summed", frames));
    }
    long pixels = Math.round((channels.isEmpty() ? saturation : channels.getFirst()).pixels());
    parts.add(String.format(Locale.ROOT, pixels == 1 ? "%d pixel" : "%,d pixels", pixels));
    return String.join(", ", parts);
  }
}
