package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.I2F;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.scale.AlphaWeighted;
import dev.softvsp.engine.scale.MultiTap;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Weights colour by alpha on the way into the multi-tap filter, and divides on the way out. */
final class VectorAlphaWeighted implements Kernel {
  private static final int LANES = FLOATS.length();

  private final MultiTap plainFilter;
  private final VectorMultiTap filter;

  VectorAlphaWeighted(AlphaWeighted plain, boolean shufflesPairs) {
    plainFilter = plain.filter();
    filter = new VectorMultiTap(plainFilter, shufflesPairs);
  }

  @Override
  public void run(KernelRows rows, int y) {
    filter.down(rows, AlphaWeighted.ALPHA * plainFilter.rows().count(), y);

    filter.across(rows.scratch(), plainFilter.filteredAt(0));
    store(rows, 0, AlphaWeighted.ALPHA);
    for (int channel = 0; channel < AlphaWeighted.ALPHA; channel++) {
      downWeighted(rows, channel, y);
      filter.across(rows.scratch(), plainFilter.filteredAt(1));
      divide(rows.scratch());
      store(rows, 1, channel);
    }
  }

  private void store(KernelRows rows, int filtered, int output) {

    VectorRounding.store(
        rows.scratch(),
        plainFilter.filteredAt(filtered),
        plainFilter.columns().outputs(),
        rows.target(output));
  }

  private void downWeighted(KernelRows rows, int channel, int y) {
    byte[] memory = rows.memory();
    float[] scratch = rows.scratch();
    int width = plainFilter.inputWidth();
    int count = plainFilter.rows().count();
    Arrays.fill(scratch, 0, width + LANES, 0);
    for (int tap = 0; tap < count; tap++) {
      int colours = rows.in()[channel * count + tap];
      int alphas = rows.in()[AlphaWeighted.ALPHA * count + tap];
      float weight = plainFilter.rows().weights()[y * count + tap];
      for (int x = 0; x < width; x += LANES) {
        // One sample in each 32-bit lane, then its weighted product added to the column's float
        // sum.
        var colour =
            (IntVector)
                ByteVector.fromArray(QUARTER, memory, colours + x).convertShape(B2I, INTS, 0);
        var alpha =
            (IntVector)
                ByteVector.fromArray(QUARTER, memory, alphas + x).convertShape(B2I, INTS, 0);
        ((FloatVector) alpha.and(0xFF).convert(I2F, 0))
            .add(AlphaWeighted.FLOOR)
            .mul(colour.and(0xFF).convert(I2F, 0))
            .mul(weight)
            .add(FloatVector.fromArray(FLOATS, scratch, x))
            .intoArray(scratch, x);
      }
    }
  }

  private void divide(float[] scratch) {
    int alphas = plainFilter.filteredAt(0);
    int colours = plainFilter.filteredAt(1);
    int width = plainFilter.columns().outputs();
    for (int x = 0; x < width; x += LANES) {
      var alpha = FloatVector.fromArray(FLOATS, scratch, alphas + x).add(AlphaWeighted.FLOOR);
      FloatVector.fromArray(FLOATS, scratch, colours + x)
          .div(alpha.blend(AlphaWeighted.FLOOR, alpha.eq(0)))
          .intoArray(scratch, colours + x);
    }
  }
}
