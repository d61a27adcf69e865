package dev.softvsp.io.tuning;

import dev.softvsp.io.tuning.TemperatureTables.Measured;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * How the sensor sees grey at each colour temperature ({@code rpi.awb}).
 *
 * @param ratios red over green, and blue over green; empty for a mono or NoIR camera
 * @param redSensitivity how much more red the calibrated camera saw than a typical one; blue
 *     likewise
 */
public record GreyCurve(TemperatureTables ratios, double redSensitivity, double blueSensitivity) {
  static GreyCurve read(TuningValue awb) throws IOException {
    TuningValue curve = awb.get("ct_curve");
    double[] numbers = curve.numbers(0.01, TemperatureTables.MAX_KELVIN);
    List<Measured> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 3) {
      if (i + 2 >= numbers.length
          || numbers[i] < 1
          || Math.max(numbers[i + 1], numbers[i + 2]) > 100) {
        throw curve.mustBe("triples of a temperature and two ratios of at most 100");
      }
      points.add(new Measured(numbers[i], new double[] {numbers[i + 1], numbers[i + 2]}));
    }
    return new GreyCurve(
        TemperatureTables.checked(curve, points),
        awb.get("sensitivity_r").numberOr(1, 0.1, 10),
        awb.get("sensitivity_b").numberOr(1, 0.1, 10));
  }

  /** The gains of red and blue that balance light of a temperature. */
  public double[] gainsAt(double kelvin) {
    double[] grey = ratios.at(kelvin);
    return new double[] {redSensitivity / grey[0], blueSensitivity / grey[1]};
  }

  /**
   * The temperature at the point of the curve that is nearest to the colour that these gains make
   * neutral.
   */
  public double temperatureOf(double redGain, double blueGain) {
    double kelvin = ratios.tables().getFirst().kelvin();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < ratios.tables().size(); i++) {
      Measured from = ratios.tables().get(i - 1);
      Measured to = ratios.tables().get(i);
      double red = redSensitivity / redGain - from.values()[0];
      double blue = blueSensitivity / blueGain - from.values()[1];
      double redStep = to.values()[0] - from.values()[0];
      double blueStep = to.values()[1] - from.values()[1];
      double length = redStep * redStep + blueStep * blueStep;
      double share = length == 0 ? 0 : Math.clamp((red * redStep + blue * blueStep) / length, 0, 1);
      double distance = Math.hypot(red - share * redStep, blue - share * blueStep);
      if (distance < nearest) {
        nearest = distance;
        kelvin = from.kelvin() + share * (to.kelvin() - from.kelvin());
      }
    }
    return kelvin;
  }
}
