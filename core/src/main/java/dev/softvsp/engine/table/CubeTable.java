package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.color.RgbPixels;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.ChannelMath;
import dev.softvsp.ops.CubeInterpolation;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A 3D LUT, with each channel value's place in it worked out in advance.
 *
 * @param size the points along each axis
 * @param points four floats a point, on a scale of 255: three channels and a 0
 * @param cells for each channel's 256 values, what it adds to the index of its cell in {@code
 *     points}
 * @param fractions for the same values, the position within the cell, from 0 to 1
 */
public record CubeTable(int size, float[] points, int[] cells, float[] fractions) {
  /** The points along each axis of the hardware's table. */
  public static final int HARDWARE_SIZE = 17;

  /** The floats in a point. */
  public static final int POINT = 4;

  /** The entries of each channel in {@link #cells} and {@link #fractions}. */
  public static final int VALUES = 256;

  public static CubeTable of(int size, float[] rgb) {
    float[] points = new float[rgb.length / 3 * POINT];
    for (int i = 0; i < rgb.length; i++) {
      points[i / 3 * POINT + i % 3] = 255 * rgb[i];
    }
    return placed(size, points, (_, value) -> value * (size - 1) / 255.0);
  }

  /**
   * The hardware's table. Its weights are sixteenths, so floats hold every product exactly. Adding
   * half of the smallest product to each point makes ties round up, as the hardware does.
   */
  public static CubeTable ofWords(IntUnaryOperator words) {
    float[] points = new float[HARDWARE_SIZE * HARDWARE_SIZE * HARDWARE_SIZE * POINT];
    for (int i = 0; i < points.length; i++) {
      points[i] =
          i % POINT == 3 ? 0 : ChannelMath.of(words.applyAsInt(i / POINT), i % POINT) + 0x1p-13f;
    }
    return placed(HARDWARE_SIZE, points, (_, value) -> (value + (value >= 248 ? 1 : 0)) / 16.0);
  }

  public CubeTable shaped(List<DoubleUnaryOperator> curves) {
    return placed(
        size,
        points,
        (channel, value) -> curves.get(channel).applyAsDouble(value / 255.0) * (size - 1));
  }

  /** Maps three colour channels through the table. */
  public List<Line> apply(List<Line> colors, CubeInterpolation interpolation) {
    RgbPixels pixels = RgbPixels.of(colors);
    int width = pixels.width();
    int firstByte = pixels.isRedFirst() ? 0 : 2;
    Kernel kernel =
        switch (interpolation) {
          case TRILINEAR -> new Trilinear(width, firstByte, this);
          case TETRAHEDRAL -> Tetrahedral.of(width, firstByte, this);
        };
    return Interleaving.split(Line.computed(kernel, POINT * width, List.of(pixels.line())), POINT)
        .subList(0, 3);
  }

  private interface Placement {
    double positionOf(int channel, int value);
  }

  private static CubeTable placed(int size, float[] points, Placement placement) {
    CubeTable cube = new CubeTable(size, points, new int[3 * VALUES], new float[3 * VALUES]);
    for (int i = 0; i < cube.cells.length; i++) {
      double wanted = placement.positionOf(i / VALUES, i % VALUES);
      double position = wanted > 0 ? Math.min(wanted, size - 1) : 0;
      int cell = Math.min((int) position, size - 2);
      cube.cells[i] = cell * cube.step(i / VALUES);
      cube.fractions[i] = (float) (position - cell);
    }
    return cube;
  }

  /** The distance in {@link #points} between neighbours along a channel's axis. */
  public int step(int channel) {
    return POINT * Math.powExact(size, channel);
  }
}
