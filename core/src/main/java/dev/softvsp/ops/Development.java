package dev.softvsp.ops;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how a sensor's samples become a picture: black level, white balance, demosaicking, colour
 * matrix and sRGB curve, in that order. Immutable; start from {@link #NEUTRAL}.
 */
public final class Development {
  /** Black at 0, gains of 1, no matrix, and the sRGB curve. */
  public static final Development NEUTRAL =
      new Development(
          List.of(0, 0, 0, 0),
          new Gains(1, 1, 1),
          List.of(1d, 0d, 0d, 0d, 1d, 0d, 0d, 0d, 1d),
          false);

  private static final double LARGEST_FACTOR = 1024;

  private record Gains(double red, double blue, double exposure) {}

  private final List<Integer> blackLevels;
  private final Gains gains;
  private final List<Double> matrix;
  private final boolean linear;

  private Development(List<Integer> blackLevels, Gains gains, List<Double> matrix, boolean linear) {
    this.blackLevels = blackLevels;
    this.gains = gains;
    this.matrix = matrix;
    this.linear = linear;
  }

  /**
   * Returns this with one black level, on a scale of 65536 whatever the depth. A Pi's is usually
   * 4096.
   */
  public Development withBlackLevel(int level) {
    return withBlackLevels(level, level, level, level);
  }

  /**
   * Returns this with a black level for red, the green in red's rows, the other green, and blue.
   */
  public Development withBlackLevels(int red, int greenByRed, int greenByBlue, int blue) {
    List<Integer> levels = List.of(red, greenByRed, greenByBlue, blue);
    levels.forEach(level -> Ranges.require("black level", level, 0, 65535));
    return new Development(levels, gains, matrix, linear);
  }

  /** Returns this with a white balance: the gains of red and blue, relative to green. */
  public Development withGains(double red, double blue) {
    return new Development(
        blackLevels,
        new Gains(gain("red gain", red), gain("blue gain", blue), exposure()),
        matrix,
        linear);
  }

  /** Returns this with a gain for all colours. */
  public Development withExposure(double gain) {
    return new Development(
        blackLevels, new Gains(redGain(), blueGain(), gain("exposure", gain)), matrix, linear);
  }

  /**
   * Returns this with a matrix from balanced camera RGB to linear sRGB: nine numbers, row by row.
   */
  public Development withMatrix(double... rows) {
    if (rows.length != 9
        || !Arrays.stream(rows).allMatch(value -> Math.abs(value) <= LARGEST_FACTOR)) {
      throw new IllegalArgumentException(
          "a colour matrix is 9 numbers within 1024 of 0, but got " + Arrays.toString(rows));
    }
    return new Development(blackLevels, gains, Arrays.stream(rows).boxed().toList(), linear);
  }

  /** Returns this without the sRGB curve, or with it. */
  public Development withLinear(boolean isLinear) {
    return new Development(blackLevels, gains, matrix, isLinear);
  }

  private static double gain(String name, double value) {
    if (!(value > 0 && value <= LARGEST_FACTOR)) {
      throw new IllegalArgumentException(
          "the " + name + " is " + value + "; it must be above 0 and at most 1024");
    }
    return value;
  }

  /** Returns the four black levels, in the order of {@link #withBlackLevels}. */
  public List<Integer> blackLevels() {
    return blackLevels;
  }

  /** Returns red's gain. */
  public double redGain() {
    return gains.red;
  }

  /** Returns blue's gain. */
  public double blueGain() {
    return gains.blue;
  }

  /** Returns the gain of all colours. */
  public double exposure() {
    return gains.exposure;
  }

  /** Returns the matrix, row by row. */
  public List<Double> matrix() {
    return matrix;
  }

  /** Returns whether the sRGB curve is left out. */
  public boolean isLinear() {
    return linear;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Development that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Development" + parts();
  }

  private List<Object> parts() {
    return List.of(blackLevels, gains, matrix, linear);
  }
}
