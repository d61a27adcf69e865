package dev.softvsp.io.dng;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Works out DNG's ColorMatrix1, which takes XYZ under D65 to the camera's unbalanced RGB. */
final class ColorMatrix {
  private static final double[] SRGB_TO_XYZ = {
    0.4124564, 0.3575761, 0.1804375, 0.2126729, 0.7151522, 0.0721750, 0.0193339, 0.1191920,
    0.9503041
  };

  /** About the largest value that a signed 32-bit rational in millionths can hold. */
  private static final double LARGEST = 2000;

  private ColorMatrix() {}

  /** Inverts sRGB-to-XYZ x matrix x gains; empty if that has no usable inverse. */
  static Optional<double[]> of(List<Double> matrix, double redGain, double blueGain) {
    double[] gains = {redGain, 1, blueGain};
    double[] toXyz = new double[9];
    for (int i = 0; i < toXyz.length; i++) {
      for (int k = 0; k < 3; k++) {
        toXyz[i] += SRGB_TO_XYZ[i / 3 * 3 + k] * matrix.get(3 * k + i % 3) * gains[i % 3];
      }
    }
    double determinant = 0;
    for (int column = 0; column < 3; column++) {
      determinant += toXyz[column] * cofactor(toXyz, 0, column);
    }
    double[] inverse = new double[9];
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = cofactor(toXyz, i % 3, i / 3) / determinant;
    }
    boolean usable =
        Math.abs(determinant) > 1e-9 * redGain * blueGain
            && Arrays.stream(inverse).allMatch(value -> Math.abs(value) <= LARGEST);
    return usable ? Optional.of(inverse) : Optional.empty();
  }

  private static double cofactor(double[] m, int row, int column) {
    int top = (row + 1) % 3 * 3;
    int bottom = (row + 2) % 3 * 3;
    int left = (column + 1) % 3;
    int right = (column + 2) % 3;
    return m[top + left] * m[bottom + right] - m[top + right] * m[bottom + left];
  }
}
