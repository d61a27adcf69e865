package dev.softvsp.engine.scale;

import dev.softvsp.ops.ScaleFilter;

/** The curve that weights samples by their distance from a position. */
public enum Shape {
  NEAREST,
  LINEAR,
  /** Each old sample counts by how much of it the new one covers. */
  AREA,
  /** Catmull-Rom, with four taps when enlarging. */
  CUBIC,
  LANCZOS;

  private static final int LOBES = 3;

  public static Shape of(ScaleFilter filter) {
    return switch (filter) {
      case NEAREST -> NEAREST;
      case BILINEAR -> LINEAR;
      case MULTI_TAP -> LANCZOS;
    };
  }

  /** The distance at which weights reach 0, for new samples {@code width} old ones wide. */
  double reach(double width) {
    return switch (this) {
      case NEAREST -> 0.5;
      case LINEAR -> 1;
      case AREA -> (width + 1) / 2;
      case CUBIC -> 2 * width;
      case LANCZOS -> LOBES * width;
    };
  }

  /** The weight, not yet normalised, at a distance within reach. */
  double weight(double distance, double width) {
    return switch (this) {
      case NEAREST -> 1;
      case LINEAR, AREA -> Math.min(1, reach(width) - distance);
      case CUBIC -> cubic(distance / width);
      case LANCZOS -> sinc(distance / width) * sinc(distance / width / LOBES);
    };
  }

  private static double cubic(double x) {
    return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2;
  }

  private static double sinc(double x) {
    // StrictMath, so that every processor gets the same weights.
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
