package dev.softvsp.cli.sensor;

import dev.softvsp.frame.FrameLayout;
import java.util.List;
import java.util.Optional;

/**
 * A size that one of the Raspberry Pi's cameras delivers, as its kernel driver lists it.
 *
 * @param area the rectangle of the pixel array that is read
 */
public record SensorMode(Camera camera, int width, int height, Area area) {
  /** Where cameras share a size, the first gives the default black level. */
  public static final List<SensorMode> ALL =
      List.of(
          new SensorMode(Camera.IMX219, 640, 480, new Area(1000, 752, 1280, 960)),
          new SensorMode(Camera.IMX219, 1640, 1232),
          new SensorMode(Camera.IMX219, 1920, 1080, new Area(680, 692, 1920, 1080)),
          new SensorMode(Camera.IMX219, 3280, 2464),
          new SensorMode(Camera.IMX477, 1332, 990, new Area(696, 528, 2664, 1980)),
          new SensorMode(Camera.IMX477, 2028, 1080, new Area(0, 440, 4056, 2160)),
          new SensorMode(Camera.IMX477, 2028, 1520),
          new SensorMode(Camera.IMX477, 4056, 2160, new Area(0, 440, 4056, 2160)),
          new SensorMode(Camera.IMX477, 4056, 3040),
          new SensorMode(Camera.IMX708, 1536, 864, new Area(768, 432, 3072, 1728)),
          new SensorMode(Camera.IMX708, 2304, 1296),
          new SensorMode(Camera.IMX708, 4608, 2592),
          new SensorMode(Camera.IMX296, 1456, 1088),
          new SensorMode(Camera.OV5647, 640, 480, new Area(16, 0, 2560, 1920)),
          new SensorMode(Camera.OV5647, 1296, 972),
          new SensorMode(Camera.OV5647, 1920, 1080, new Area(348, 434, 1928, 1080)),
          new SensorMode(Camera.OV5647, 2592, 1944),
          new SensorMode(Camera.IMX500, 2028, 1520),
          new SensorMode(Camera.IMX500, 4056, 3040),
          new SensorMode(Camera.IMX519, 1280, 720, new Area(1048, 1042, 2560, 1440)),
          new SensorMode(Camera.IMX519, 1920, 1080, new Area(408, 674, 3840, 2160)),
          new SensorMode(Camera.IMX519, 2328, 1748),
          new SensorMode(Camera.IMX519, 3840, 2160, new Area(408, 672, 3840, 2160)),
          new SensorMode(Camera.IMX519, 4656, 3496),
          new SensorMode(Camera.OV64A40, 1920, 1080, new Area(784, 1312, 7712, 4352)),
          new SensorMode(Camera.OV64A40, 2312, 1736),
          new SensorMode(Camera.OV64A40, 3840, 2160, new Area(784, 1312, 7712, 4352)),
          new SensorMode(Camera.OV64A40, 4624, 3472),
          new SensorMode(Camera.OV64A40, 8000, 6000, new Area(624, 472, 8048, 6032)),
          new SensorMode(Camera.OV64A40, 9248, 6944),
          new SensorMode(Camera.OV9281, 640, 400),
          new SensorMode(Camera.OV9281, 1280, 720, new Area(0, 0, 1280, 720)),
          new SensorMode(Camera.OV9281, 1280, 800));

  /** A rectangle of a sensor, in its pixels. */
  public record Area(int left, int top, int width, int height) {}

  private SensorMode(Camera camera, int width, int height) {
    this(camera, width, height, new Area(0, 0, camera.width, camera.height));
  }

  /** Returns the first mode of a layout's size. */
  public static Optional<SensorMode> sized(FrameLayout layout) {
    for (SensorMode mode : ALL) {
      if (mode.fits(layout)) {
        return Optional.of(mode);
      }
    }
    return Optional.empty();
  }

  boolean fits(FrameLayout layout) {
    return width == layout.width() && height == layout.height();
  }
}
