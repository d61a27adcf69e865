package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.ChannelHistogram;
import dev.softvsp.histogram.HueHistogram;
import org.jspecify.annotations.Nullable;

/** One frame's histograms: levels (HGO), hues (HGT), or both. */
record FrameHistograms(@Nullable ChannelHistogram hgo, @Nullable HueHistogram hgt) {}
