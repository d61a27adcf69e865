package dev.softvsp.cli.histogram;

import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives each frame's histograms, one frame at a time. */
interface HistogramSource {
  HistogramLabels labels();

  OptionalLong expected();

  /** Returns the next frame's histograms, or null at the end. There is always a first. */
  @Nullable FrameHistograms next() throws IOException;
}
