package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.WriteMode;
import java.util.Arrays;

/**
 * Tetrahedral interpolation in a 3D LUT. It follows three edges from a cell's first corner to its
 * last, taking the axes in order of decreasing fraction. Pixels are as for {@link Trilinear}.
 *
 * @param keys for each channel's values, the fraction in the high bits and the axis's stride in the
 *     low ones, so that sorting the keys sorts both
 */
public record Tetrahedral(int width, int firstByte, CubeTable cube, int[] keys)
    implements InPlaceKernel {
  /** The low bits of a key, which hold an axis's stride. They suffice for the largest cube. */
  public static final int STEP_BITS = 20;

  public static final int STEP_MASK = (1 << STEP_BITS) - 1;

  /** What a fraction of 1 is in a key. */
  private static final int ONE = (1 << 11) - 1;

  /** Each fraction as a float. There is one for any key, so that look-ups need no check. */
  private static final float[] FRACTIONS = new float[1 << (Integer.SIZE - STEP_BITS)];

  static {
    for (int i = 0; i < FRACTIONS.length; i++) {
      FRACTIONS[i] = (float) i / ONE;
    }
  }

  static Tetrahedral of(int width, int firstByte, CubeTable cube) {
    int[] keys = new int[cube.cells().length];
    Arrays.setAll(
        keys,
        i ->
            (Math.round(cube.fractions()[i] * ONE) << STEP_BITS) | cube.step(i / CubeTable.VALUES));
    return new Tetrahedral(width, firstByte, cube, keys);
  }

  /** Maps a key's high bits to its fraction. Callers must not change the array. */
  public static float[] fractions() {
    return FRACTIONS;
  }

  /** The distance from a cell's first corner to its last. */
  public int diagonal() {
    return cube.step(0) + cube.step(1) + cube.step(2);
  }

  @Override
  public int scratchLength() {
    return CubeTable.POINT * width + KernelRows.SLACK;
  }

  @Override
  public WriteMode writing() {
    return WriteMode.EXACTLY;
  }

  @Override
  public void run(KernelRows rows, int y) {
    interpolate(rows.input(), rows.in()[0], rows.target(0).array(), (int) rows.target(0).at());
  }

  private void interpolate(byte[] from, int in, byte[] to, int out) {
    int[] cells = cube.cells();
    float[] points = cube.points();
    int diagonal = diagonal();
    int firsts = in + firstByte;
    int thirds = in + 2 - firstByte;
    for (int x = 0; x < width; x++) {
      int a = from[firsts + 4 * x] & 0xFF;
      int b = (from[in + 1 + 4 * x] & 0xFF) + CubeTable.VALUES;
      int c = (from[thirds + 4 * x] & 0xFF) + 2 * CubeTable.VALUES;
      int at = cells[a] + cells[b] + cells[c];
      int most = Math.max(Math.max(keys[a], keys[b]), keys[c]);
      int least = Math.min(Math.min(keys[a], keys[b]), keys[c]);
      int middle = keys[a] ^ keys[b] ^ keys[c] ^ most ^ least;
      int second = at + (most & STEP_MASK);
      int third = second + (middle & STEP_MASK);

      int pixel = 0;
      for (int channel = 0; channel < 3; channel++) {
        float level = points[at + channel];
        level += (points[second + channel] - points[at + channel]) * FRACTIONS[most >>> STEP_BITS];
        level +=
            (points[third + channel] - points[second + channel]) * FRACTIONS[middle >>> STEP_BITS];
        level +=
            (points[at + diagonal + channel] - points[third + channel])
                * FRACTIONS[least >>> STEP_BITS];
        pixel |= Rounding.nearest(level, 255) << (Byte.SIZE * channel);
      }
      Swar.set(to, out + CubeTable.POINT * x, pixel);
    }
  }
}
