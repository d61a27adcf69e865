package dev.softvsp.cli.sensor;

import dev.softvsp.frame.FrameLayout;
import java.util.List;
import java.util.Optional;

/**
 * A size that one of the Raspberry Pi's cameras delivers.
 *
 * @param black the sensor's black level, on a 16-bit scale
 */
public record SensorMode(String sensor, int black, int width, int height) {
  public static final List<SensorMode> ALL =
      List.of(
          new SensorMode("imx219", 4096, 640, 480),
          new SensorMode("imx219", 4096, 1640, 1232),
          new SensorMode("imx219", 4096, 1920, 1080),
          new SensorMode("imx219", 4096, 3280, 2464),
          new SensorMode("imx477", 4096, 1332, 990),
          new SensorMode("imx477", 4096, 2028, 1080),
          new SensorMode("imx477", 4096, 2028, 1520),
          new SensorMode("imx477", 4096, 4056, 3040),
          new SensorMode("imx708", 4096, 1536, 864),
          new SensorMode("imx708", 4096, 2304, 1296),
          new SensorMode("imx708", 4096, 4608, 2592),
          new SensorMode("imx296", 3840, 1456, 1088),
          new SensorMode("ov5647", 1024, 640, 480),
          new SensorMode("ov5647", 1024, 1296, 972),
          new SensorMode("ov5647", 1024, 1920, 1080),
          new SensorMode("ov5647", 1024, 2592, 1944));

  /** Returns the first mode of a layout's size. */
  public static Optional<SensorMode> sized(FrameLayout layout) {
    for (SensorMode mode : ALL) {
      if (mode.width == layout.width() && mode.height == layout.height()) {
        return Optional.of(mode);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the sensor is also made without colour filters. */
  public boolean mayBeMono() {
    return sensor.equals("imx296");
  }
}
