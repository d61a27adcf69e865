package dev.softvsp.io;

import dev.softvsp.RawBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.TextInput;
import dev.softvsp.io.tuning.Calibration;
import dev.softvsp.ops.Development;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Holds a Raspberry Pi camera's calibration, from a libcamera tuning file: black level, lens
 * shading, colour matrices and tone curve. Immutable.
 *
 * {@snippet :
 * Tuning tuning = Tuning.read(Path.of("/usr/share/libcamera/ipa/rpi/pisp/imx708.json"));
 * Pipeline picture = Pipeline.fromRaw(layout).develop(tuning.development(metadata)).to(PixelFormat.BGRA);
 * }
 */
public final class Tuning {
  /** What libcamera assumes when nothing gives the temperature. */
  private static final double USUAL_KELVIN = 4500;

  private final Calibration calibration;
  private final Rectangle2D area;

  private Tuning(Calibration calibration, Rectangle2D area) {
    this.calibration = calibration;
    this.area = area;
  }

  /**
   * Reads a tuning file of up to 4 MiB, for any model of Pi.
   *
   * @throws IOException if it cannot be read or is no tuning file; the message names the cause
   */
  public static Tuning read(Path path) throws IOException {
    try (ByteInput input = ByteInput.open(path)) {
      return new Tuning(
          Calibration.read(TextInput.characters(input)), new Rectangle2D.Double(0, 0, 1, 1));
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
  }

  /**
   * Returns this for a sensor mode that reads only a rectangle of the sensor, and so needs only
   * that part of the lens shading. The sensor's whole width and height are each 1.
   */
  public Tuning withSensorArea(double left, double top, double width, double height) {
    // Fractions that are computed from pixels may exceed 1 by a rounding error.
    double most = 1 + 1e-9;
    if (!(Math.min(left, top) >= 0
        && Math.min(width, height) > 0
        && Math.max(left + width, top + height) <= most)) {
      throw new IllegalArgumentException(
          "the area "
              + width
              + "x"
              + height
              + "+"
              + left
              + "+"
              + top
              + " is not within the sensor, which is 1x1");
    }
    return new Tuning(calibration, new Rectangle2D.Double(left, top, width, height));
  }

  /**
   * Returns a frame's metadata with its gaps filled, as for a DNG. What is already known wins. The
   * temperature follows from the gains or they from it, and the matrix from the temperature.
   */
  public SensorMetadata complete(SensorMetadata known) {
    SensorMetadata result = known;
    List<Integer> black = calibration.blackLevels();
    if (known.blackLevels().isEmpty() && !black.isEmpty()) {
      result = result.withBlackLevels(black.get(0), black.get(1), black.get(1), black.get(2));
    }
    if (!calibration.grey().ratios().isEmpty()) {
      result = balanced(result);
    }
    return known.matrix().isPresent() || calibration.matrices().isEmpty()
        ? result
        : result.withMatrix(calibration.matrices().at(kelvin(result)));
  }

  private SensorMetadata balanced(SensorMetadata known) {
    if (known.gains().isPresent() == known.colorTemperature().isPresent()) {
      return known;
    }
    if (known.gains().isEmpty()) {
      double[] gains = calibration.grey().gainsAt(kelvin(known));
      return known.withGains(gains[0], gains[1]);
    }
    List<Double> gains = known.gains().get();
    return known.withColorTemperature(calibration.grey().temperatureOf(gains.get(0), gains.get(1)));
  }

  /**
   * Returns how to develop a frame: by its {@linkplain #complete completed} metadata, with this
   * file's lens shading and tone curve.
   */
  public Development development(SensorMetadata known) {
    SensorMetadata metadata = complete(known);
    Development shaded =
        metadata
            .applyTo(Development.NEUTRAL)
            .withShading(calibration.shading().at(kelvin(metadata), area));
    return calibration.toneCurve().length == 0
        ? shaded
        : shaded.withToneCurve(calibration.toneCurve());
  }

  /**
   * Returns metadata with gains that make a frame grey on average once its shading is corrected,
   * for a frame whose white balance was not recorded.
   */
  public SensorMetadata greyWorld(RawBuilder samples, Frame frame, SensorMetadata known) {
    // The shading depends a little on the temperature, which a first measurement gives.
    Development rough = samples.greyWorld(frame, development(known));
    Development fine =
        samples.greyWorld(frame, development(known.withGains(rough.redGain(), rough.blueGain())));
    return known.withGains(fine.redGain(), fine.blueGain());
  }

  private static double kelvin(SensorMetadata metadata) {
    return metadata.colorTemperature().orElse(USUAL_KELVIN);
  }
}
