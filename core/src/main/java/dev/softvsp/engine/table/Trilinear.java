package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.WriteMode;

/**
 * Trilinear interpolation in a 3D LUT, between the eight corners of a cell. Pixels are four bytes,
 * and the output's last is 0.
 *
 * @param firstByte where the first channel lies in an input pixel, 0 or 2; the third has the other
 */
public record Trilinear(int width, int firstByte, CubeTable cube) implements InPlaceKernel {
  /** The pixels that the vector twin holds in scratch at once. */
  public static final int BATCH = 128;

  @Override
  public int scratchLength() {
    return 2 * CubeTable.POINT * BATCH;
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
    float[] fractions = cube.fractions();
    float[] points = cube.points();
    int row = cube.step(1);
    int slab = cube.step(2);
    int firsts = in + firstByte;
    int thirds = in + 2 - firstByte;
    for (int x = 0; x < width; x++) {
      int a = from[firsts + 4 * x] & 0xFF;
      int b = (from[in + 1 + 4 * x] & 0xFF) + CubeTable.VALUES;
      int c = (from[thirds + 4 * x] & 0xFF) + 2 * CubeTable.VALUES;

      int at = cells[a] + cells[b] + cells[c];
      int first = level(points, at, row, slab, fractions[a], fractions[b], fractions[c]);
      int second = level(points, at + 1, row, slab, fractions[a], fractions[b], fractions[c]);
      int third = level(points, at + 2, row, slab, fractions[a], fractions[b], fractions[c]);
      Swar.set(to, out + CubeTable.POINT * x, first | (second << 8) | (third << 16));
    }
  }

  /** One channel, from the cell at {@code at} and how far across it the pixel lies on each axis. */
  private static int level(float[] points, int at, int row, int slab, float a, float b, float c) {
    int next = at + CubeTable.POINT;
    float near =
        mix(
            mix(points[at], points[at + slab], c),
            mix(points[at + row], points[at + row + slab], c),
            b);
    float far =
        mix(
            mix(points[next], points[next + slab], c),
            mix(points[next + row], points[next + row + slab], c),
            b);
    return Rounding.nearest(mix(near, far, a), 255);
  }

  private static float mix(float from, float to, float fraction) {
    return (to - from) * fraction + from;
  }
}
