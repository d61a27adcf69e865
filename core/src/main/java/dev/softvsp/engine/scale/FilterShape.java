package dev.softvsp.engine.scale;

import dev.softvsp.ops.ScaleFilter;

/** An interpolation filter's curve: the weight of a sample by its distance from the output. */
public enum FilterShape {
  NEAREST,
  LINEAR,
  /** Each old sample counts by how much of it the new one covers. */
  AREA,
  /** Dodgson's interpolating quadratic: about as sharp as Catmull-Rom, with three taps. */
  QUADRATIC,
  LANCZOS;

  private static final int LOBES = 3;

  public static FilterShape of(ScaleFilter filter) {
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
      case QUADRATIC -> 1.5 * width;
      case LANCZOS -> LOBES * width;
    };
  }

  /** The weight, not yet normalised, at a distance within reach. */
  double weight(double distance, double width) {
    return switch (this) {
      case NEAREST -> 1;
      case LINEAR, AREA -> Math.min(1, reach(width) - distance);
      case QUADRATIC -> quadratic(distance / width);
      case LANCZOS -> sinc(distance / width) * sinc(distance / width / LOBES);
    };
  }

  private static double quadratic(double x) {
    return x < 0.5 ? 1 - 2 * x * x : (x - 1) * (x - 1.5);
  }

  private static double sinc(double x) {
    // StrictMath, so that every processor gets the same weights.
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
