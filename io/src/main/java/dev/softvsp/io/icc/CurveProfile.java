package dev.softvsp.io.icc;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An ICC profile of tone curves and, for RGB, a matrix, as nearly all are. The JDK would
 * interpolate grey and deep samples in a coarse grid, which ruins the shadows of a linear picture.
 */
final class CurveProfile implements IccProfile {
  private static final int SPACE_AT = 16;
  private static final int SIGNATURE_AT = 36;
  private static final int TAGS_AT = 128;
  private static final int TAG_BYTES = 12;

  /** A tag's data starts with its type and four reserved bytes. */
  private static final int TYPE_BYTES = 8;

  private static final int STEPS = 0xFFFF;

  /** How many numbers each type of parametric curve has. */
  private static final int[] PARAMETERS = {1, 3, 4, 5, 7};

  /** XYZ under D50 to linear sRGB: the inverse of the colorants in sRGB's profile. */
  private static final double[][] FROM_XYZ = {
    {3.13411, -1.61739, -0.49063}, {-0.97879, 1.91628, 0.03344}, {0.07199, -0.22899, 1.40539}
  };

  /** The profiles that call themselves sRGB differ by less than this. */
  private static final double MATRIX_TOLERANCE = 0.004;

  private final DoubleUnaryOperator[] curves;
  private final double[][] matrix;
  private final float[][] decoded = new float[3][];
  private float[] encoded = {};

  private CurveProfile(DoubleUnaryOperator[] curves, double[][] matrix) {
    this.curves = curves;
    this.matrix = matrix;
  }

  /** Returns null for another kind of profile. Throws an unchecked exception for a damaged one. */
  static @Nullable CurveProfile parse(byte[] bytes) {
    ByteBuffer profile = ByteBuffer.wrap(bytes);
    if (!signature(profile, SIGNATURE_AT).equals("acsp")) {
      throw new IllegalArgumentException("not a profile");
    }
    String spaces = signature(profile, SPACE_AT) + signature(profile, SPACE_AT + Integer.BYTES);
    if (has(profile, "A2B0")) {
      return null;
    }
    if (spaces.equals("GRAYXYZ ")) {
      return new CurveProfile(new DoubleUnaryOperator[] {curve(profile, "kTRC")}, new double[0][]);
    }
    if (!spaces.equals("RGB XYZ ")) {
      return null;
    }
    DoubleUnaryOperator[] curves = new DoubleUnaryOperator[3];
    double[][] matrix = new double[3][3];
    for (int in = 0; in < 3; in++) {
      curves[in] = curve(profile, "rgb".charAt(in) + "TRC");
      int at = find(profile, "rgb".charAt(in) + "XYZ") + TYPE_BYTES;
      for (int out = 0; out < 3; out++) {
        for (int i = 0; i < 3; i++) {
          matrix[out][in] += FROM_XYZ[out][i] * s15Fixed16(profile, at + i * Integer.BYTES);
        }
      }
    }
    return new CurveProfile(curves, matrix);
  }

  private static boolean has(ByteBuffer profile, String tag) {
    return entry(profile, tag) > 0;
  }

  private static int find(ByteBuffer profile, String tag) {
    if (!has(profile, tag)) {
      throw new IllegalArgumentException("no " + tag);
    }
    return profile.getInt(entry(profile, tag) + Integer.BYTES);
  }

  private static int entry(ByteBuffer profile, String tag) {
    for (int i = 0; i < profile.getInt(TAGS_AT); i++) {
      int at = TAGS_AT + Integer.BYTES + i * TAG_BYTES;
      if (signature(profile, at).equals(tag)) {
        return at;
      }
    }
    return 0;
  }

  private static DoubleUnaryOperator curve(ByteBuffer profile, String tag) {
    int at = find(profile, tag);
    int data = at + TAG_BYTES;
    if (signature(profile, at).equals("para")) {
      double[] numbers = new double[PARAMETERS[profile.getChar(at + TYPE_BYTES)]];
      Arrays.setAll(numbers, i -> s15Fixed16(profile, data + i * Integer.BYTES));
      return parametric(numbers);
    }
    int points = profile.getInt(at + TYPE_BYTES);
    if (!signature(profile, at).equals("curv")
        || points < 0
        || data + 2L * points > profile.limit()) {
      throw new IllegalArgumentException("a damaged " + tag);
    }
    if (points <= 1) {
      return parametric(points == 0 ? 1 : profile.getChar(data) / 256.0);
    }
    return x -> {
      int below = Math.min((int) (x * (points - 1)), points - 2);
      double low = profile.getChar(data + 2 * below);
      double high = profile.getChar(data + 2 * below + 2);
      return (low + (high - low) * (x * (points - 1) - below)) / STEPS;
    };
  }

  /** The numbers are the specification's g, a, b, c, d, e and f, as far as they go. */
  private static DoubleUnaryOperator parametric(double... numbers) {
    double[] n = Arrays.copyOf(numbers, 7);
    return switch (numbers.length) {
      case 1 -> x -> Math.pow(x, n[0]);
      case 3, 4 -> x -> Math.pow(Math.max(0, n[1] * x + n[2]), n[0]) + n[3];
      default ->
          x -> x >= n[4] ? Math.pow(Math.max(0, n[1] * x + n[2]), n[0]) + n[5] : n[3] * x + n[6];
    };
  }

  private static String signature(ByteBuffer profile, int at) {
    byte[] signature = new byte[Integer.BYTES];
    profile.get(at, signature);
    return new String(signature, StandardCharsets.ISO_8859_1);
  }

  private static double s15Fixed16(ByteBuffer profile, int at) {
    return profile.getInt(at) / 65536.0;
  }

  boolean isSrgb() {
    for (int i = 0; i < 3 * matrix.length; i++) {
      if (Math.abs(matrix[i / 3][i % 3] - (i / 3 == i % 3 ? 1 : 0)) > MATRIX_TOLERANCE) {
        return false;
      }
    }
    for (DoubleUnaryOperator curve : curves) {
      for (int level = 0; level <= 255; level++) {
        if (Math.abs(255 * encode(curve.applyAsDouble(level / 255.0)) - level) > 1) {
          return false;
        }
      }
    }
    return true;
  }

  private static double encode(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }

  @Override
  public boolean isGrey() {
    return curves.length == 1;
  }

  @Override
  public void toSrgb(double[] row, int bands, boolean grey) {
    if (encoded.length == 0) {
      encoded = table(CurveProfile::encode);
      Arrays.setAll(decoded, c -> c < curves.length ? table(curves[c]) : decoded[0]);
    }
    for (int at = 0; at < row.length; at += bands) {
      if (grey) {
        row[at] = lookUp(encoded, lookUp(decoded[1], row[at]));
        continue;
      }
      double red = lookUp(decoded[0], row[at]);
      double green = lookUp(decoded[1], row[at + 1]);
      double blue = lookUp(decoded[2], row[at + 2]);
      for (int c = 0; c < 3; c++) {
        double[] mix = matrix[c];
        row[at + c] = lookUp(encoded, mix[0] * red + mix[1] * green + mix[2] * blue);
      }
    }
  }

  private static float[] table(DoubleUnaryOperator curve) {
    float[] table = new float[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      table[i] = (float) curve.applyAsDouble((double) i / STEPS);
    }
    return table;
  }

  private static double lookUp(float[] table, double x) {
    return table[Math.clamp((long) (x * STEPS + 0.5), 0, STEPS)];
  }
}
