package dev.softvsp.io.tuning;

import dev.softvsp.io.stream.SensorSamples;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a tuning file says of a camera. A part that the file lacks is empty.
 *
 * @param blackLevels of red, green and blue
 * @param toneCurve pairs of input and output, from 0 to 1
 */
public record Calibration(
    List<Integer> blackLevels,
    GreyCurve grey,
    TemperatureTables matrices,
    ShadingTables shading,
    double[] toneCurve) {
  private static final double WHITE = 65535;

  private static final int MATRIX_SIZE = 9;

  /** Reads a file of version 2, which lists its algorithms, or 1, which has them as members. */
  public static Calibration read(Reader text) throws IOException {
    TuningValue root = TuningValue.parse(text);
    TuningValue black = algorithm(root, "rpi.black_level");
    TuningValue awb = algorithm(root, "rpi.awb");
    TuningValue ccm = algorithm(root, "rpi.ccm");
    TuningValue alsc = algorithm(root, "rpi.alsc");
    TuningValue contrast = algorithm(root, "rpi.contrast");
    if (Stream.of(black, awb, ccm, alsc, contrast).noneMatch(TuningValue::exists)) {
      throw new IOException(
          "is not a Raspberry Pi tuning file: it has no rpi.black_level, rpi.awb, rpi.ccm, rpi.alsc"
              + " or rpi.contrast");
    }
    TemperatureTables matrices = TemperatureTables.read(ccm.get("ccms"), "ccm", -64, 64);
    if (!matrices.isEmpty() && matrices.length() != MATRIX_SIZE) {
      throw ccm.get("ccms").mustBe("matrices of 9 numbers");
    }
    return new Calibration(
        blackLevels(black),
        GreyCurve.read(awb),
        matrices,
        ShadingTables.read(alsc),
        toneCurve(contrast.get("gamma_curve")));
  }

  private static TuningValue algorithm(TuningValue root, String name) throws IOException {
    for (TuningValue entry : root.get("algorithms").elements()) {
      if (entry.get(name).exists()) {
        return new TuningValue(name, entry.get(name).value());
      }
    }
    return root.get(name);
  }

  private static List<Integer> blackLevels(TuningValue black) throws IOException {
    if (!black.exists()) {
      return List.of();
    }
    double all = black.get("black_level").numberOr(SensorSamples.USUAL_BLACK, 0, WHITE);
    return List.of(
        (int) black.get("black_level_r").numberOr(all, 0, WHITE),
        (int) black.get("black_level_g").numberOr(all, 0, WHITE),
        (int) black.get("black_level_b").numberOr(all, 0, WHITE));
  }

  private static double[] toneCurve(TuningValue curve) throws IOException {
    double[] points = Arrays.stream(curve.numbers(0, WHITE)).map(level -> level / WHITE).toArray();
    boolean valid = points.length % 2 == 0 && points.length != 2;
    for (int i = 2; valid && i < points.length; i += 2) {
      valid = points[i] > points[i - 2];
    }
    if (!valid) {
      throw curve.mustBe("two or more pairs of input and output, with the inputs rising");
    }
    return points;
  }
}
