package dev.softvsp.engine.raw;

import dev.softvsp.ops.Development;
import java.util.List;

/** Builds the look-up table from linear light to a picture's samples. */
final class ToneCurve {
  private ToneCurve() {}

  /** For light from 0 to {@code white}, gives samples from 0 to {@code most}. */
  static char[] table(Development settings, int white, int most) {
    List<Double> points = settings.toneCurve();
    char[] table = new char[white + 1];
    int next = 2;
    for (int level = 0; level <= white; level++) {
      double light = (double) level / white;
      while (next < points.size() - 2 && light > points.get(next)) {
        next += 2;
      }
      double value =
          settings.isLinear()
              ? light
              : points.isEmpty() ? srgb(light) : between(points, next, light);
      table[level] = (char) Math.round(most * value);
    }
    return table;
  }

  private static double srgb(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
  }

  /** Interpolates between the point at an index and the one before it. */
  private static double between(List<Double> points, int end, double light) {
    double start = points.get(end - 2);
    double share = Math.clamp((light - start) / (points.get(end) - start), 0, 1);
    return points.get(end - 1) + share * (points.get(end + 1) - points.get(end - 1));
  }
}
