package dev.softvsp.histogram;

import java.util.List;

/**
 * Divides the circle of hues, 0 to 255, into six areas. A hue in a gap between two is shared
 * between them, and a hue that equals a bound belongs to the area or gap below that bound.
 *
 * @param bounds each area's lower and upper bound in turn. They are in ascending order, except that
 *     the first may be the highest, which makes area 0 wrap round through hue 0.
 */
public record HueAreas(List<Integer> bounds) {
  /** The number of areas. */
  public static final int COUNT = 6;

  /** Red, yellow, green, cyan, blue and magenta, of equal width and without gaps. */
  public static final HueAreas EVEN =
      new HueAreas(List.of(234, 21, 21, 64, 64, 106, 106, 149, 149, 192, 192, 234));

  /** Checks the bounds' number, range and order. */
  public HueAreas {
    bounds = List.copyOf(bounds);
    if (bounds.size() != 2 * COUNT || bounds.stream().anyMatch(bound -> bound < 0 || bound > 255)) {
      throw new IllegalArgumentException(
          "hue areas take 12 bounds from 0 to 255, but got " + bounds);
    }
    for (int i = 1; i < bounds.size(); i++) {
      boolean wraps = i == 1 && bounds.getFirst() >= bounds.getLast();
      if (bounds.get(i) < bounds.get(i - 1) && !wraps) {
        throw new IllegalArgumentException(
            "hue bounds must rise, but "
                + bounds.get(i)
                + " follows "
                + bounds.get(i - 1)
                + "; only the first may instead be the highest");
      }
    }
  }
}
