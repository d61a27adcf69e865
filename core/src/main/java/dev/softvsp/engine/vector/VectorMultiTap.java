package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2I;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.scale.MultiTap;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/**
 * Adds three taps in each sweep along a row, so that the inner loops are long and all alike. Taps
 * past the last have no weight. The sums are added in the plain kernel's order, so they round the
 * same way.
 */
final class VectorMultiTap implements InPlaceVectorKernel {
  private static final int TAPS = 3;
  private static final int LANES = FLOATS.length();

  private final MultiTap plain;
  private final VectorColumnTaps columns;

  VectorMultiTap(MultiTap plain, boolean shufflesPairs) {
    this.plain = plain;
    columns = VectorColumnTaps.of(plain, shufflesPairs);
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(plain.columns().outputs(), plain.rows().count(), true);
  }

  @Override
  public void run(KernelRows rows, int y) {
    down(rows, 0, y);
    across(rows.scratch(), plain.filteredAt(0));
    VectorRounding.store(
        rows.scratch(), plain.filteredAt(0), plain.columns().outputs(), rows.target(0));
  }

  void down(KernelRows rows, int firstInput, int y) {
    for (int tap = 0; tap < plain.rows().count(); tap += TAPS) {
      addRows(rows, firstInput, y, tap);
    }
  }

  private void addRows(KernelRows rows, int firstInput, int y, int tap) {
    float[] scratch = rows.scratch();
    int last = plain.rows().count() - 1;
    // All are rows of one line.
    RowPointer source = rows.source(firstInput + tap);
    MemorySegment from = source.segment();
    long first = source.at();
    long second = rows.source(firstInput + Math.min(tap + 1, last)).at();
    long third = rows.source(firstInput + Math.min(tap + 2, last)).at();
    float ofFirst = plain.rowWeight(y, tap);
    float ofSecond = plain.rowWeight(y, tap + 1);
    float ofThird = plain.rowWeight(y, tap + 2);
    int kept = keptIn(tap);
    int width = plain.inputWidth();
    for (int x = 0; x < width; x += LANES) {
      ByteVector upper;
      ByteVector middle;
      ByteVector lower;
      if (from != null) {
        upper = ByteVector.fromMemorySegment(QUARTER, from, first + x, ORDER);
        middle = ByteVector.fromMemorySegment(QUARTER, from, second + x, ORDER);
        lower = ByteVector.fromMemorySegment(QUARTER, from, third + x, ORDER);
      } else {
        upper = ByteVector.fromArray(QUARTER, source.array(), (int) first + x);
        middle = ByteVector.fromArray(QUARTER, source.array(), (int) second + x);
        lower = ByteVector.fromArray(QUARTER, source.array(), (int) third + x);
      }
      // Each sample becomes a float.
      var above = (FloatVector) upper.convertShape(ZERO_EXTEND_B2I, INTS, 0).convert(I2F, 0);
      var between = (FloatVector) middle.convertShape(ZERO_EXTEND_B2I, INTS, 0).convert(I2F, 0);
      var below = (FloatVector) lower.convertShape(ZERO_EXTEND_B2I, INTS, 0).convert(I2F, 0);
      FloatVector.fromArray(FLOATS, scratch, x)
          .reinterpretAsInts()
          .and(kept)
          .reinterpretAsFloats()
          .add(above.mul(ofFirst))
          .add(between.mul(ofSecond))
          .add(below.mul(ofThird))
          .intoArray(scratch, x);
    }
  }

  /** The bits of the earlier sum that count: none for the first sweep, and otherwise all. */
  static int keptIn(int sweep) {
    return -Math.min(sweep, 1);
  }

  void across(float[] scratch, int to) {
    columns.filter(scratch, to);
  }
}
