package dev.softvsp.histogram;

import java.util.Objects;

/**
 * Asks for a histogram of saturation in six areas of hue whatever the picture's family, as the
 * R-Car VSP's two-dimensional histogram generator (HGT) counts it.
 */
public record HueProbe(HueAreas areas, Sampling sampling) implements Probe<HueHistogram> {
  /** Checks for nulls. */
  public HueProbe {
    Objects.requireNonNull(areas, "areas");
    Objects.requireNonNull(sampling, "sampling");
  }

  /** Returns a probe of every pixel. */
  public static HueProbe of(HueAreas areas) {
    return new HueProbe(areas, Sampling.ALL);
  }
}
