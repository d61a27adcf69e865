package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.color.RgbPixels;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Channels;
import dev.softvsp.ops.CubeInterpolation;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A colour cube made ready for look-ups.
 *
 * @param points four floats a point, on a scale of 255: three channels and a 0
 * @param cells for each channel's 256 values, how far into the points its cell starts
 * @param fractions likewise, how far across the cell it lies
 */
public record Lattice(int size, float[] points, int[] cells, float[] fractions) {
  /** The points along each axis of the hardware's table. */
  public static final int HARDWARE_SIZE = 17;

  /** The floats in a point. */
  public static final int POINT = 4;

  /** The entries of each channel in {@link #cells} and {@link #fractions}. */
  public static final int VALUES = 256;

  public static Lattice of(int size, float[] rgb) {
    float[] points = new float[rgb.length / 3 * POINT];
    for (int i = 0; i < rgb.length; i++) {
      points[i / 3 * POINT + i % 3] = 255 * rgb[i];
    }
    return placed(size, points, (_, value) -> value * (size - 1) / 255.0);
  }

  /**
   * The hardware's cube. Its weights are sixteenths, so floats hold every product exactly, and half
   * their finest step, added here, makes halves round up as they do there.
   */
  public static Lattice ofWords(IntUnaryOperator words) {
    float[] points = new float[HARDWARE_SIZE * HARDWARE_SIZE * HARDWARE_SIZE * POINT];
    for (int i = 0; i < points.length; i++) {
      points[i] =
          i % POINT == 3 ? 0 : Channels.of(words.applyAsInt(i / POINT), i % POINT) + 0x1p-13f;
    }
    return placed(HARDWARE_SIZE, points, (_, value) -> (value + (value >= 248 ? 1 : 0)) / 16.0);
  }

  public Lattice shaped(List<DoubleUnaryOperator> curves) {
    return placed(
        size,
        points,
        (channel, value) -> curves.get(channel).applyAsDouble(value / 255.0) * (size - 1));
  }

  /** Grades three channels. */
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

  private static Lattice placed(int size, float[] points, Placement placement) {
    Lattice lattice = new Lattice(size, points, new int[3 * VALUES], new float[3 * VALUES]);
    for (int i = 0; i < lattice.cells.length; i++) {
      double wanted = placement.positionOf(i / VALUES, i % VALUES);
      double position = wanted > 0 ? Math.min(wanted, size - 1) : 0;
      int cell = Math.min((int) position, size - 2);
      lattice.cells[i] = cell * lattice.step(i / VALUES);
      lattice.fractions[i] = (float) (position - cell);
    }
    return lattice;
  }

  /** The distance in {@link #points} between neighbours along a channel's axis. */
  public int step(int channel) {
    return POINT * Math.powExact(size, channel);
  }
}
