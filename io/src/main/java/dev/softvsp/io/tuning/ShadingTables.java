package dev.softvsp.io.tuning;

import dev.softvsp.ops.LensShading;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The calibrated part of a camera's lens shading ({@code rpi.alsc}), over the whole sensor.
 *
 * @param luminance the gain of all colours, at the strength that the file asks for
 * @param red the further gain of red, up to a common factor; blue likewise
 */
public record ShadingTables(
    int columns, double[] luminance, TemperatureTables red, TemperatureTables blue) {
  private static final int PI_5_COLUMNS = 32;
  private static final int PI_5_CELLS = PI_5_COLUMNS * 32;
  private static final int PI_4_COLUMNS = 16;
  private static final int PI_4_CELLS = PI_4_COLUMNS * 12;

  /**
   * With these bounds, a colour's gain times the luminance stays within what a LensShading takes.
   */
  private static final double LEAST_GAIN = 0.3;

  private static final double MOST_GAIN = 16;

  static ShadingTables read(TuningValue alsc) throws IOException {
    TemperatureTables red =
        TemperatureTables.read(alsc.get("calibrations_Cr"), "table", LEAST_GAIN, MOST_GAIN);
    TemperatureTables blue =
        TemperatureTables.read(alsc.get("calibrations_Cb"), "table", LEAST_GAIN, MOST_GAIN);
    double[] table = alsc.get("luminance_lut").numbers(LEAST_GAIN, MOST_GAIN);
    IntStream colorSizes =
        Stream.of(red, blue)
            .filter(tables -> !tables.isEmpty())
            .mapToInt(TemperatureTables::length);
    IntStream luminanceSize = IntStream.of(table.length).filter(size -> size > 0);
    int[] sizes = IntStream.concat(colorSizes, luminanceSize).distinct().toArray();
    int cells = sizes.length == 0 ? PI_5_CELLS : sizes[0];
    if (sizes.length > 1 || (cells != PI_5_CELLS && cells != PI_4_CELLS)) {
      throw alsc.mustBe("tables that are all 32x32, or all 16x12");
    }
    int columns = cells == PI_5_CELLS ? PI_5_COLUMNS : PI_4_COLUMNS;
    double[] full =
        table.length == 0 || alsc.get("corner_strength").exists()
            ? falloff(alsc, columns, cells / columns)
            : table;
    double strength = alsc.get("luminance_strength").numberOr(1, 0, 1);
    double[] luminance = Arrays.stream(full).map(gain -> 1 + (gain - 1) * strength).toArray();
    return new ShadingTables(columns, luminance, red, blue);
  }

  /** An uncalibrated lens is taken to follow the cosine-fourth law, up to a gain in the corners. */
  private static double[] falloff(TuningValue alsc, int columns, int rows) throws IOException {
    double corner = alsc.get("corner_strength").numberOr(1, 1, MOST_GAIN);
    double stretch = alsc.get("asymmetry").numberOr(1, 0, 2);
    double cornerSquared = columns * rows / 4.0 * (1 + stretch * stretch);
    double[] gains = new double[columns * rows];
    for (int cell = 0; cell < gains.length; cell++) {
      int row = cell / columns;
      double radius =
          Math.hypot((cell % columns + 0.5 - columns / 2.0) * stretch, row + 0.5 - rows / 2.0);
      double secantSquared = 1 + (Math.sqrt(corner) - 1) * radius * radius / cornerSquared;
      gains[cell] = secantSquared * secantSquared;
    }
    return gains;
  }

  /**
   * The gains under light of a temperature.
   *
   * @param area the part of the sensor that the frames show, whose whole is 1 by 1
   */
  public LensShading at(double kelvin, Rectangle2D area) {
    double[] green = within(area, luminance);
    return LensShading.of(
        columns,
        rows(),
        colored(green, red, kelvin, area),
        green,
        colored(green, blue, kelvin, area));
  }

  /**
   * Multiplies the luminance gains by a colour's table, normalised to a minimum of 1: a factor
   * common to all cells belongs to the white balance.
   */
  private double[] colored(
      double[] green, TemperatureTables tables, double kelvin, Rectangle2D area) {
    if (tables.isEmpty()) {
      return green;
    }
    double[] cast = within(area, tables.at(kelvin));
    double least = Arrays.stream(cast).min().orElseThrow();
    Arrays.setAll(cast, cell -> cast[cell] / least * green[cell]);
    return cast;
  }

  private double[] within(Rectangle2D area, double[] table) {
    LensShading whole = LensShading.of(columns, rows(), table, table, table);
    double[] part = new double[table.length];
    for (int cell = 0; cell < part.length; cell++) {
      int row = cell / columns;
      double x = area.getX() + area.getWidth() * (cell % columns + 0.5) / columns;
      part[cell] = whole.gain(0, x, area.getY() + area.getHeight() * (row + 0.5) / rows());
    }
    return part;
  }

  private int rows() {
    return luminance.length / columns;
  }
}
