package dev.softvsp.ops;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the gains that undo a lens's vignetting and colour cast: a grid of equal cells over the
 * whole frame, before any crop. Gains are interpolated between the cells' centres. Immutable.
 */
public final class LensShading {
  /** A gain of 1 everywhere. */
  public static final LensShading NONE = new LensShading(1, 1, new double[][] {{1}, {1}, {1}});

  private static final int MAX_SIDE = 64;
  private static final double MAX_GAIN = 1024;

  private final int columns;
  private final int rows;
  private final double[][] gains;

  private LensShading(int columns, int rows, double[][] gains) {
    this.columns = columns;
    this.rows = rows;
    this.gains = gains;
  }

  /**
   * Returns a grid of up to 64 by 64 cells. A mono sensor takes green's gains.
   *
   * @param red a gain for each cell, row by row, as are green and blue
   */
  public static LensShading of(int columns, int rows, double[] red, double[] green, double[] blue) {
    Ranges.require("number of columns", columns, 1, MAX_SIDE);
    Ranges.require("number of rows", rows, 1, MAX_SIDE);
    double[][] gains = Stream.of(red, green, blue).map(double[]::clone).toArray(double[][]::new);
    for (double[] table : gains) {
      if (table.length != columns * rows
          || !Arrays.stream(table).allMatch(gain -> gain > 0 && gain <= MAX_GAIN)) {
        throw new IllegalArgumentException(
            "each colour's lens shading must be "
                + columns * rows
                + " gains above 0 and at most 1024");
      }
    }
    return new LensShading(columns, rows, gains);
  }

  /** Returns the number of rows of cells. */
  public int rows() {
    return rows;
  }

  /**
   * Returns the gain at a point.
   *
   * @param color 0 for red, 1 for green, 2 for blue
   * @param x from 0 at the frame's left edge to 1 at its right edge
   * @param y from 0 at the top to 1 at the bottom
   */
  public double gain(int color, double x, double y) {
    double row = Math.clamp(y * rows - 0.5, 0, rows - 1);
    double column = Math.clamp(x * columns - 0.5, 0, columns - 1);
    int upper = (int) row;
    double above = along(gains[color], upper, column);
    double below = along(gains[color], Math.min(upper + 1, rows - 1), column);
    return above + (row - upper) * (below - above);
  }

  private double along(double[] table, int row, double column) {
    int left = (int) column;
    double first = table[row * columns + left];
    return first
        + (column - left) * (table[row * columns + Math.min(left + 1, columns - 1)] - first);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LensShading that
        && columns == that.columns
        && Arrays.deepEquals(gains, that.gains);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(gains);
  }

  @Override
  public String toString() {
    return "LensShading[" + columns + "x" + rows + "]";
  }
}
