package dev.softvsp.engine.measure;

import dev.softvsp.histogram.HueAreas;
import dev.softvsp.histogram.HueHistogram;
import java.util.List;

/** Shares each hue's pixels between the areas on either side of it. */
final class HueWeights {
  private static final int HUES = 256;

  private HueWeights() {}

  /** From counts indexed by saturation column, then hue. */
  static List<long[]> of(HueAreas areas, long[] counts) {
    long[][] weights = new long[HueAreas.COUNT][HueHistogram.COLUMNS];
    List<Integer> bounds = areas.bounds();
    for (int hue = 0; hue < HUES; hue++) {
      int next = boundAtOrAbove(bounds, hue);
      int area = next / 2;
      int forAreaBelow = 0;
      if (next % 2 == 0) {
        int lower = bounds.get(next);
        int gap =
            Math.floorMod(lower - bounds.get(Math.floorMod(next - 1, bounds.size())) - 1, HUES) + 1;
        forAreaBelow =
            Math.ceilDiv(HueHistogram.PIXEL_WEIGHT * Math.floorMod(lower - hue, HUES), gap);
      }
      for (int column = 0; column < HueHistogram.COLUMNS; column++) {
        long pixels = counts[column * HUES + hue];
        weights[Math.floorMod(area - 1, HueAreas.COUNT)][column] += pixels * forAreaBelow;
        weights[area][column] += pixels * (HueHistogram.PIXEL_WEIGHT - forAreaBelow);
      }
    }
    return List.of(weights);
  }

  private static int boundAtOrAbove(List<Integer> bounds, int hue) {
    int lowest = bounds.get(0) > bounds.get(1) ? 1 : 0;
    for (int i = lowest; i < lowest + bounds.size(); i++) {
      if (hue <= bounds.get(i % bounds.size())) {
        return i % bounds.size();
      }
    }
    return lowest;
  }
}
