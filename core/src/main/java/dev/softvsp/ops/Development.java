package dev.softvsp.ops;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says how a sensor's samples become a picture: black level, lens shading, white balance,
 * demosaicking, colour matrix and tone curve, in that order. Immutable; start from {@link
 * #NEUTRAL}.
 */
public final class Development {
  /** Black at 0, gains of 1, no shading or matrix, and the sRGB curve. */
  public static final Development NEUTRAL =
      new Development(
          List.of(0, 0, 0, 0),
          new Gains(1, 1, 1),
          List.of(1d, 0d, 0d, 0d, 1d, 0d, 0d, 0d, 1d),
          new Tone(List.of(), false),
          LensShading.NONE);

  private static final double LARGEST_FACTOR = 1024;

  private record Gains(double red, double blue, double exposure) {}

  private record Tone(List<Double> curve, boolean linear) {}

  private final List<Integer> blackLevels;
  private final Gains gains;
  private final List<Double> matrix;
  private final Tone tone;
  private final LensShading shading;

  private Development(
      List<Integer> blackLevels, Gains gains, List<Double> matrix, Tone tone, LensShading shading) {
    this.blackLevels = blackLevels;
    this.gains = gains;
    this.matrix = matrix;
    this.tone = tone;
    this.shading = shading;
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
    return new Development(levels, gains, matrix, tone, shading);
  }

  /** Returns this with a white balance: the gains of red and blue, relative to green. */
  public Development withGains(double red, double blue) {
    return new Development(
        blackLevels,
        new Gains(gain("red gain", red), gain("blue gain", blue), exposure()),
        matrix,
        tone,
        shading);
  }

  /** Returns this with a gain for all colours. */
  public Development withExposure(double gain) {
    return new Development(
        blackLevels,
        new Gains(redGain(), blueGain(), gain("exposure", gain)),
        matrix,
        tone,
        shading);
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
    return new Development(blackLevels, gains, Arrays.stream(rows).boxed().toList(), tone, shading);
  }

  /** Returns this without the tone curve, or with it. */
  public Development withLinear(boolean isLinear) {
    return new Development(blackLevels, gains, matrix, new Tone(tone.curve, isLinear), shading);
  }

  /**
   * Returns this with a tone curve in place of sRGB's. Straight lines join its points, and it is
   * level beyond the first and the last.
   *
   * @param points two or more pairs of linear light and output, each 0 to 1, with the light rising
   */
  public Development withToneCurve(double... points) {
    boolean valid = points.length >= 4 && points.length % 2 == 0;
    for (int i = 0; valid && i < points.length; i++) {
      valid =
          points[i] >= 0 && points[i] <= 1 && (i < 2 || i % 2 == 1 || points[i] > points[i - 2]);
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "a tone curve is two or more pairs of input and output, each 0 to 1, with the inputs"
              + " rising");
    }
    Tone curved = new Tone(Arrays.stream(points).boxed().toList(), tone.linear);
    return new Development(blackLevels, gains, matrix, curved, shading);
  }

  /** Returns this with lens shading corrected. */
  public Development withShading(LensShading correction) {
    return new Development(
        blackLevels, gains, matrix, tone, Objects.requireNonNull(correction, "correction"));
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

  /** Returns the correction of lens shading. */
  public LensShading shading() {
    return shading;
  }

  /** Returns the tone curve's points, or an empty list for sRGB's curve. */
  public List<Double> toneCurve() {
    return tone.curve;
  }

  /** Returns whether the tone curve is left out. */
  public boolean isLinear() {
    return tone.linear;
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
    return List.of(blackLevels, gains, matrix, tone, shading);
  }
}
