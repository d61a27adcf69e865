package dev.softvsp.engine.vector;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.table.Lattice;
import dev.softvsp.engine.table.Trilinear;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Interpolates a pixel's channels side by side. Loading whole points is quicker than gathering. */
record VectorTrilinear(Trilinear twin) implements Kernel {
  private static final VectorSpecies<Float> POINT = FloatVector.SPECIES_128;

  @Override
  public void run(Rows rows, int y) {
    interpolate(rows.memory(), rows.in(), rows.scratch());
    VectorRounding.store(
        rows.scratch(), 0, Lattice.POINT * twin.width(), rows.memory(), rows.out()[0]);
  }

  private void interpolate(byte[] memory, int[] in, float[] scratch) {
    Lattice lattice = twin.lattice();
    float[] points = lattice.points();
    int[] cells = lattice.cells();
    float[] fractions = lattice.fractions();
    int row = lattice.step(1);
    int slab = lattice.step(2);
    for (int x = 0; x < twin.width(); x++) {
      int a = memory[in[0] + x] & 0xFF;
      int b = (memory[in[1] + x] & 0xFF) + Lattice.VALUES;
      int c = (memory[in[2] + x] & 0xFF) + 2 * Lattice.VALUES;
      int at = cells[a] + cells[b] + cells[c];
      var p0 = FloatVector.fromArray(POINT, points, at);
      var p1 = FloatVector.fromArray(POINT, points, at + row);
      var p2 = FloatVector.fromArray(POINT, points, at + Lattice.POINT);
      var p3 = FloatVector.fromArray(POINT, points, at + Lattice.POINT + row);
      p0 = FloatVector.fromArray(POINT, points, at + slab).sub(p0).mul(fractions[c]).add(p0);
      p1 = FloatVector.fromArray(POINT, points, at + slab + row).sub(p1).mul(fractions[c]).add(p1);
      p2 =
          FloatVector.fromArray(POINT, points, at + slab + Lattice.POINT)
              .sub(p2)
              .mul(fractions[c])
              .add(p2);
      p3 =
          FloatVector.fromArray(POINT, points, at + slab + Lattice.POINT + row)
              .sub(p3)
              .mul(fractions[c])
              .add(p3);
      var near = p1.sub(p0).mul(fractions[b]).add(p0);
      var far = p3.sub(p2).mul(fractions[b]).add(p2);
      far.sub(near).mul(fractions[a]).add(near).intoArray(scratch, Lattice.POINT * x);
    }
  }
}
