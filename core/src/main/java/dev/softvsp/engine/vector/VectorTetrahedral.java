package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.table.CubeTable;
import dev.softvsp.engine.table.Tetrahedral;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A vector holds the three channels of one point. Loading whole points is quicker than gathering.
 */
record VectorTetrahedral(Tetrahedral plain) implements Kernel {
  private static final VectorSpecies<Float> POINT = FloatVector.SPECIES_128;

  @Override
  public void run(KernelRows rows, int y) {

    interpolate(rows.memory(), rows.in()[0], plain.width(), rows.scratch());
    VectorRounding.store(rows.scratch(), 0, CubeTable.POINT * plain.width(), rows.target(0));
  }

  private void interpolate(byte[] from, int in, int width, float[] levels) {
    int[] cells = plain.cube().cells();
    float[] points = plain.cube().points();
    int[] keys = plain.keys();
    float[] fractions = Tetrahedral.fractions();
    int diagonal = plain.diagonal();
    int firstShift = Byte.SIZE * plain.firstByte();
    for (int x = 0; x < width; x++) {
      int pixel = Swar.get(from, in + 4 * x);
      int a = (pixel >> firstShift) & 0xFF;
      int b = ((pixel >> 8) & 0xFF) + CubeTable.VALUES;
      int c = ((pixel >> (16 - firstShift)) & 0xFF) + 2 * CubeTable.VALUES;
      int at = cells[c] + cells[b] + cells[a];

      int most = Math.max(Math.max(keys[a], keys[b]), keys[c]);
      int least = Math.min(Math.min(keys[a], keys[b]), keys[c]);
      int middle = keys[a] ^ keys[b] ^ keys[c] ^ most ^ least;
      int second = at + (most & Tetrahedral.STEP_MASK);
      int third = second + (middle & Tetrahedral.STEP_MASK);

      // The corners along the path.
      var start = FloatVector.fromArray(POINT, points, at);
      var near = FloatVector.fromArray(POINT, points, second);
      var far = FloatVector.fromArray(POINT, points, third);
      var end = FloatVector.fromArray(POINT, points, at + diagonal);
      start
          .add(near.sub(start).mul(fractions[most >>> Tetrahedral.STEP_BITS]))
          .add(far.sub(near).mul(fractions[middle >>> Tetrahedral.STEP_BITS]))
          .add(end.sub(far).mul(fractions[least >>> Tetrahedral.STEP_BITS]))
          .intoArray(levels, CubeTable.POINT * x);
    }
  }
}
