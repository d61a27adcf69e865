package dev.softvsp.cli.sensor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A sensor that a Raspberry Pi drives: its black level on a 16-bit scale, and its pixel array. */
public enum Camera {
  IMX219(4096, 3280, 2464),
  IMX477(4096, 4056, 3040),
  IMX708(4096, 4608, 2592),
  IMX296(3840, 1456, 1088),
  OV5647(1024, 2592, 1944),
  IMX500(4096, 4056, 3040),
  IMX519(4096, 4656, 3496),
  OV64A40(4096, 9280, 6976),
  OV9281(4096, 1280, 800);

  private final int black;
  final int width;
  final int height;

  Camera(int black, int width, int height) {
    this.black = black;
    this.width = width;
    this.height = height;
  }

  /**
   * Returns the sensor of a file named like {@code imx708_wide.json} or {@code vc4-imx708.json}.
   */
  static Optional<Camera> ofTuning(Path file) {
    List<String> words =
        List.of(String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT).split("[^A-Z0-9]+"));
    return words.stream().limit(2).flatMap(word -> named(word).stream()).findFirst();
  }

  /** Returns the sensor whose model starts a word, in any letter case. */
  static Optional<Camera> named(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return Stream.of(values()).filter(camera -> upper.startsWith(camera.name())).findFirst();
  }

  public int black() {
    return black;
  }

  /** Returns the most bits that its samples have. */
  public int bits() {
    return this == IMX477 ? 12 : 10;
  }

  /** Returns whether it is made without colour filters. */
  public boolean mayBeMono() {
    return this == IMX296 || this == OV9281;
  }

  /** Returns whether it is made with colour filters. */
  public boolean mayBeColor() {
    return this != OV9281;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
