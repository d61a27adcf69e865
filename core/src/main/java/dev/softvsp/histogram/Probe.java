package dev.softvsp.histogram;

/**
 * Asks a pipeline for a histogram, and later fetches it from the run's measurements.
 *
 * @param <H> the kind of histogram
 */
public sealed interface Probe<H> permits ChannelProbe, HueProbe {
  /** Returns which pixels are counted. */
  Sampling sampling();
}
