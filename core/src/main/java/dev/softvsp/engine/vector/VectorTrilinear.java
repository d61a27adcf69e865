package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.table.Lattice;
import dev.softvsp.engine.table.Trilinear;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loading whole points is quicker than gathering. So each pixel's cell is first reduced to its two
 * ends along the first axis, side by side; whole vectors of pixels then go between those.
 */
record VectorTrilinear(Trilinear twin) implements Kernel {
  private static final int POINT = Lattice.POINT;
  private static final int LANES = FLOATS.length();

  /** Two neighbouring points, or one if that is all that a vector holds. */
  private static final VectorSpecies<Float> POINTS =
      LANES > POINT ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

  // Scratch holds each pixel's two ends, then the bits of its cell, then its three fractions.
  private static final int CELLS_AT = 2 * POINT * Trilinear.BATCH;
  private static final int FRACTIONS_AT = CELLS_AT + Trilinear.BATCH;

  /** The pixels whose two ends a vector holds, or at least one. */
  private static final int PIXELS = Math.max(1, LANES / (2 * POINT));

  private static final int[] PIXEL = IntStream.range(0, LANES).map(i -> i / (2 * POINT)).toArray();

  /** Brings the low bytes of the lanes that held near ends to the front. */
  private static final byte[] NEAR_ENDS =
      Lanes.table(1, i -> (i / POINT * 2 * POINT + i % POINT) * Float.BYTES % STEP);

  @Override
  public void run(Rows rows, int y) {
    for (int first = 0; first < twin.width(); first += Trilinear.BATCH) {
      int count = Math.min(Trilinear.BATCH, twin.width() - first);
      place(rows.memory(), rows.in(), first, count, rows.scratch());
      for (int half = 0; half < 2 * POINT; half += POINTS.length()) {
        findEnds(rows.scratch(), count, half);
      }
      mixEnds(rows.scratch(), count, rows.memory(), rows.out()[0] + POINT * first);
    }
  }

  /** Apart from the vector loop, since together they would need more registers than there are. */
  private void place(byte[] memory, int[] in, int first, int count, float[] scratch) {
    int[] cells = twin.lattice().cells();
    float[] fractions = twin.lattice().fractions();
    for (int x = 0; x < count; x++) {
      int a = memory[in[0] + first + x] & 0xFF;
      int b = (memory[in[1] + first + x] & 0xFF) + Lattice.VALUES;
      int c = (memory[in[2] + first + x] & 0xFF) + 2 * Lattice.VALUES;
      scratch[CELLS_AT + x] = Float.intBitsToFloat(cells[a] + cells[b] + cells[c]);
      scratch[FRACTIONS_AT + x] = fractions[a];
      scratch[FRACTIONS_AT + Trilinear.BATCH + x] = fractions[b];
      scratch[FRACTIONS_AT + 2 * Trilinear.BATCH + x] = fractions[c];
    }
  }

  private void findEnds(float[] scratch, int count, int half) {
    float[] points = twin.lattice().points();
    int row = twin.lattice().step(1);
    int slab = twin.lattice().step(2);
    for (int x = 0; x < count; x++) {
      int at = Float.floatToRawIntBits(scratch[CELLS_AT + x]) + half;
      float second = scratch[FRACTIONS_AT + Trilinear.BATCH + x];
      float third = scratch[FRACTIONS_AT + 2 * Trilinear.BATCH + x];
      var lower = FloatVector.fromArray(POINTS, points, at);
      var upper = FloatVector.fromArray(POINTS, points, at + row);
      lower = FloatVector.fromArray(POINTS, points, at + slab).sub(lower).mul(third).add(lower);
      upper =
          FloatVector.fromArray(POINTS, points, at + slab + row).sub(upper).mul(third).add(upper);
      upper.sub(lower).mul(second).add(lower).intoArray(scratch, 2 * POINT * x + half);
    }
  }

  private static void mixEnds(float[] scratch, int count, byte[] memory, int out) {
    var pixels = IntVector.fromArray(INTS, PIXEL, 0);
    var narrow = ByteVector.fromArray(BYTES, NEAR_ENDS, 0);
    for (int x = 0; x < count; x += PIXELS) {
      // Only the lanes in which the first holds near ends count.
      var near = FloatVector.fromArray(FLOATS, scratch, 2 * POINT * x);
      var far = FloatVector.fromArray(FLOATS, scratch, 2 * POINT * x + POINT);
      var fractions = FloatVector.fromArray(FLOATS, scratch, FRACTIONS_AT + x).reinterpretAsInts();

      var rounded =
          far.sub(near)
              .mul(pixels.selectFrom(fractions).reinterpretAsFloats())
              .add(near)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .max(Rounding.ZERO)
              .min(Rounding.ZERO + 255);
      narrow.selectFrom(rounded.reinterpretAsBytes()).intoArray(memory, out + POINT * x);
    }
  }
}
