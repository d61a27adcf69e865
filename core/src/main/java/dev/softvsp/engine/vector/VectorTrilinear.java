package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.table.CubeTable;
import dev.softvsp.engine.table.Trilinear;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loads whole points, which is quicker than gathering. One loop interpolates each pixel's cell
 * along two axes, which leaves two points, its ends along the first axis, side by side in a vector.
 * A second loop interpolates between those.
 */
record VectorTrilinear(Trilinear plain) implements Kernel {
  private static final VectorSpecies<Float> ONE_POINT = FloatVector.SPECIES_128;

  /** Two neighbouring points, or one if that is all that a vector holds. */
  private static final VectorSpecies<Float> POINTS =
      FLOATS.length() > CubeTable.POINT ? FloatVector.SPECIES_256 : ONE_POINT;

  /** The floats of a pixel's two ends. */
  private static final int ENDS = 2 * CubeTable.POINT;

  @Override
  public void run(KernelRows rows, int y) {

    float[] scratch = rows.scratch();
    for (int first = 0; first < plain.width(); first += Trilinear.BATCH) {
      int count = Math.min(Trilinear.BATCH, plain.width() - first);
      int in = rows.in()[0] + Integer.BYTES * first;
      for (int half = 0; half < ENDS; half += POINTS.length()) {
        findEnds(rows.memory(), in, count, scratch, half);
      }
      mixEnds(rows.memory(), in + plain.firstByte(), count, scratch);
      VectorRounding.store(
          scratch, 0, CubeTable.POINT * count, rows.target(0), CubeTable.POINT * first);
    }
  }

  private void findEnds(byte[] memory, int in, int count, float[] ends, int half) {
    int[] cells = plain.cube().cells();
    float[] fractions = plain.cube().fractions();
    float[] points = plain.cube().points();
    int row = plain.cube().step(1);
    int slab = plain.cube().step(2);
    int firstShift = Byte.SIZE * plain.firstByte();
    for (int x = 0; x < count; x++) {
      int pixel = Swar.get(memory, in + 4 * x);
      int a = (pixel >> firstShift) & 0xFF;
      int b = ((pixel >> 8) & 0xFF) + CubeTable.VALUES;
      int c = ((pixel >> (16 - firstShift)) & 0xFF) + 2 * CubeTable.VALUES;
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
    float[] fractions = plain.cube().fractions();
    for (int x = 0; x < count; x++) {
      var near = FloatVector.fromArray(ONE_POINT, ends, ENDS * x);
      var far = FloatVector.fromArray(ONE_POINT, ends, ENDS * x + CubeTable.POINT);
      far.sub(near)
          .mul(fractions[memory[firsts + 4 * x] & 0xFF])
          .add(near)
          .intoArray(ends, CubeTable.POINT * x);
    }
  }
}
