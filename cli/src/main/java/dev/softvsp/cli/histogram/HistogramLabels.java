package dev.softvsp.cli.histogram;

import dev.softvsp.histogram.HueAreas;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Describes what was measured, for titles and legends.
 *
 * @param details such as the size, format and window
 * @param channels the HGO's, or none without it
 * @param hueAreas null if they are unknown, as they are in a saved buffer
 */
record HistogramLabels(
    String name,
    List<String> details,
    List<ChannelLabel> channels,
    boolean hasHgt,
    @Nullable HueAreas hueAreas) {
  private static final int HUES = 256;

  /** Returns a hue area's number, with its bounds if they are known. */
  String areaLabel(int area) {
    return hueAreas == null ? "area " + area : area + ": H " + lower(area) + "-" + upper(area);
  }

  /**
   * Returns the hue in the middle of an area, from 0 to 1, if the area is known and narrow enough
   * to have one colour.
   */
  Optional<Float> areaHue(int area) {
    if (hueAreas == null) {
      return Optional.empty();
    }
    int width = Math.floorMod(upper(area) - lower(area), HUES);
    return width > HUES / 4 ? Optional.empty() : Optional.of((lower(area) + width / 2f) / HUES);
  }

  int lower(int area) {
    return Objects.requireNonNull(hueAreas).bounds().get(2 * area);
  }

  int upper(int area) {
    return Objects.requireNonNull(hueAreas).bounds().get(2 * area + 1);
  }
}
