package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** Interpolates in a cube. The output has four bytes a pixel, of which the last is 0. */
public record Trilinear(int width, Lattice lattice) implements Kernel {
  /** The pixels that the vector twin holds in scratch at once. */
  public static final int BATCH = 128;

  public static List<Line> apply(Lattice lattice, List<Line> colors) {
    int width = colors.getFirst().width();
    Line pixels = Line.computed(new Trilinear(width, lattice), Lattice.POINT * width, colors);
    return Interleaving.split(pixels, Lattice.POINT).subList(0, 3);
  }

  @Override
  public int scratchLength() {
    return 3 * Lattice.POINT * BATCH;
  }

  @Override
  public void run(Rows rows, int y) {
    interpolate(rows);
  }

  private void interpolate(Rows rows) {
    byte[] memory = rows.memory();
    int[] cells = lattice.cells();
    float[] fractions = lattice.fractions();
    float[] points = lattice.points();
    int row = lattice.step(1);
    int slab = lattice.step(2);
    int firsts = rows.in()[0];
    int seconds = rows.in()[1];
    int thirds = rows.in()[2];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      int a = memory[firsts + x] & 0xFF;
      int b = (memory[seconds + x] & 0xFF) + Lattice.VALUES;
      int c = (memory[thirds + x] & 0xFF) + 2 * Lattice.VALUES;
      int at = cells[a] + cells[b] + cells[c];
      int first = level(points, at, row, slab, fractions[a], fractions[b], fractions[c]);
      int second = level(points, at + 1, row, slab, fractions[a], fractions[b], fractions[c]);
      int third = level(points, at + 2, row, slab, fractions[a], fractions[b], fractions[c]);
      Swar.set(memory, out + Lattice.POINT * x, first | (second << 8) | (third << 16));
    }
  }

  /** One channel, from the cell at {@code at} and how far across it the pixel lies on each axis. */
  private static int level(float[] points, int at, int row, int slab, float a, float b, float c) {
    int next = at + Lattice.POINT;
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
