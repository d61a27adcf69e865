package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.table.Lattice;
import dev.softvsp.engine.table.Trilinear;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loading whole points is quicker than gathering. So each pixel's cell is first reduced to its two
 * ends along the first axis, side by side in one vector, and a second loop goes between those.
 */
record VectorTrilinear(Trilinear twin) implements Kernel {
  private static final VectorSpecies<Float> ONE_POINT = FloatVector.SPECIES_128;

  /** Two neighbouring points, or one if that is all that a vector holds. */
  private static final VectorSpecies<Float> POINTS =
      FLOATS.length() > Lattice.POINT ? FloatVector.SPECIES_256 : ONE_POINT;

  /** The floats of a pixel's two ends. */
  private static final int ENDS = 2 * Lattice.POINT;

  @Override
  public void run(Rows rows, int y) {

    float[] scratch = rows.scratch();
    for (int first = 0; first < twin.width(); first += Trilinear.BATCH) {
      int count = Math.min(Trilinear.BATCH, twin.width() - first);
      int in = rows.in()[0] + Integer.BYTES * first;
      for (int half = 0; half < ENDS; half += POINTS.length()) {
        findEnds(rows.memory(), in, count, scratch, half);
      }
      mixEnds(rows.memory(), in + twin.firstByte(), count, scratch);
      VectorRounding.store(
          scratch, 0, Lattice.POINT * count, rows.target(0), Lattice.POINT * first);
    }
  }

  private void findEnds(byte[] memory, int in, int count, float[] ends, int half) {
    int[] cells = twin.lattice().cells();
    float[] fractions = twin.lattice().fractions();
    float[] points = twin.lattice().points();
    int row = twin.lattice().step(1);
    int slab = twin.lattice().step(2);
    int firstShift = Byte.SIZE * twin.firstByte();
    for (int x = 0; x < count; x++) {
      int pixel = Swar.get(memory, in + 4 * x);
      int a = (pixel >> firstShift) & 0xFF;
      int b = ((pixel >> 8) & 0xFF) + Lattice.VALUES;
      int c = ((pixel >> (16 - firstShift)) & 0xFF) + 2 * Lattice.VALUES;
      int at = cells[c] + cells[b] + cells[a] + half;
      var third = FloatVector.broadcast(POINTS, fractions[c]);

      // The cell's edges along the first axis, mixed along the third and then along the second.
      var lower = FloatVector.fromArray(POINTS, points, at);
      var upper = FloatVector.fromArray(POINTS, points, at + row);
      lower = FloatVector.fromArray(POINTS, points, at + slab).sub(lower).mul(third).add(lower);
      upper =
          FloatVector.fromArray(POINTS, points, at + slab + row).sub(upper).mul(third).add(upper);
      upper.sub(lower).mul(fractions[b]).add(lower).intoArray(ends, ENDS * x + half);
    }
  }

  /** Leaves each pixel's levels at the front of the array. */
  private void mixEnds(byte[] memory, int firsts, int count, float[] ends) {
    float[] fractions = twin.lattice().fractions();
    for (int x = 0; x < count; x++) {
      var near = FloatVector.fromArray(ONE_POINT, ends, ENDS * x);
      var far = FloatVector.fromArray(ONE_POINT, ends, ENDS * x + Lattice.POINT);
      far.sub(near)
          .mul(fractions[memory[firsts + 4 * x] & 0xFF])
          .add(near)
          .intoArray(ends, Lattice.POINT * x);
    }
  }
}
