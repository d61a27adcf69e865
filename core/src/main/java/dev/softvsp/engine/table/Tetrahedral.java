package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Writing;
import java.util.Arrays;

/**
 * Interpolates along a path from a cell's first corner to its last, which takes the axes in order
 * of how far across the cell the colour lies. Pixels are as for {@link Trilinear}.
 *
 * @param keys for each channel's values, the fraction above the axis's step, to sort them together
 */
public record Tetrahedral(int width, int firstByte, Lattice lattice, int[] keys)
    implements InFrames {
  /** The bits of a key that hold a step, in the largest cube. */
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

  static Tetrahedral of(int width, int firstByte, Lattice lattice) {
    int[] keys = new int[lattice.cells().length];
    Arrays.setAll(
        keys,
        i ->
            (Math.round(lattice.fractions()[i] * ONE) << STEP_BITS)
                | lattice.step(i / Lattice.VALUES));
    return new Tetrahedral(width, firstByte, lattice, keys);
  }

  /** A table of the fraction for a key's bits above its step. Nobody may change it. */
  public static float[] fractions() {
    return FRACTIONS;
  }

  /** The distance from a cell's first corner to its last. */
  public int diagonal() {
    return lattice.step(0) + lattice.step(1) + lattice.step(2);
  }

  @Override
  public int scratchLength() {
    return Lattice.POINT * width + Rows.SLACK;
  }

  @Override
  public Writing writing() {
    return Writing.EXACTLY;
  }

  @Override
  public void run(Rows rows, int y) {
    interpolate(rows.input(), rows.in()[0], rows.target(0).array(), (int) rows.target(0).at());
  }

  private void interpolate(byte[] from, int in, byte[] to, int out) {
    int[] cells = lattice.cells();
    float[] points = lattice.points();
    int diagonal = diagonal();
    int firsts = in + firstByte;
    int thirds = in + 2 - firstByte;
    for (int x = 0; x < width; x++) {
      int a = from[firsts + 4 * x] & 0xFF;
      int b = (from[in + 1 + 4 * x] & 0xFF) + Lattice.VALUES;
      int c = (from[thirds + 4 * x] & 0xFF) + 2 * Lattice.VALUES;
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
      Swar.set(to, out + Lattice.POINT * x, pixel);
    }
  }
}
