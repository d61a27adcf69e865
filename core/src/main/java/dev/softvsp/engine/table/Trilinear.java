package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** Interpolates in a cube. The output has four bytes a pixel, of which the last is spare. */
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
    byte[] memory = rows.memory();
    int[] cells = lattice.cells();
    float[] fractions = lattice.fractions();
    int row = lattice.step(1);
    int slab = lattice.step(2);
    for (int x = 0; x < width; x++) {
      int a = memory[rows.in()[0] + x] & 0xFF;
      int b = (memory[rows.in()[1] + x] & 0xFF) + Lattice.VALUES;
      int c = (memory[rows.in()[2] + x] & 0xFF) + 2 * Lattice.VALUES;
      for (int channel = 0; channel < Lattice.POINT; channel++) {
        int at = cells[a] + cells[b] + cells[c] + channel;
        float near =
            mix(edge(at, slab, fractions[c]), edge(at + row, slab, fractions[c]), fractions[b]);
        at += Lattice.POINT;
        float far =
            mix(edge(at, slab, fractions[c]), edge(at + row, slab, fractions[c]), fractions[b]);
        memory[rows.out()[0] + Lattice.POINT * x + channel] =
            Rounding.toByte(mix(near, far, fractions[a]));
      }
    }
  }

  private float edge(int at, int step, float fraction) {
    return mix(lattice.points()[at], lattice.points()[at + step], fraction);
  }

  private static float mix(float from, float to, float fraction) {
    return (to - from) * fraction + from;
  }
}
