package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2I;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.MultiTap;
import dev.softvsp.engine.scale.Taps;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Filters across by gathering each tap of a run with the same indexes, from a moving window. */
final class VectorMultiTap implements Kernel {
  private static final int LANES = FLOATS.length();

  private final MultiTap twin;
  private final Blocks blocks;
  private final int[] indexes;

  /** By run, then tap, then lane. */
  private final float[] weights;

  VectorMultiTap(MultiTap twin) {
    this.twin = twin;
    Taps columns = twin.columns();
    int count = columns.count();
    blocks = Blocks.of(columns.first(), LANES, 2 * LANES);
    indexes = blocks.indexes(columns.first());
    weights = new float[indexes.length * count];
    for (int i = 0; i < indexes.length; i++) {
      for (int tap = 0; tap < count; tap++) {
        weights[(i / LANES * count + tap) * LANES + i % LANES] =
            columns.weights()[blocks.sources()[i] * count + tap];
      }
    }
  }

  @Override
  public void run(Rows rows, int y) {
    down(rows, 0, y);
    across(rows.scratch(), twin.filteredAt(0));
    store(rows, 0);
  }

  void down(Rows rows, int firstInput, int y) {
    byte[] memory = rows.memory();
    float[] scratch = rows.scratch();
    int width = twin.inputWidth();
    int count = twin.rows().count();
    float[] weights = twin.rows().weights();
    for (int x = 0; x < width; x += 4 * LANES) {
      var a = FloatVector.zero(FLOATS);
      var b = a;
      var c = a;
      var d = a;
      for (int tap = 0; tap < count; tap++) {
        int in = rows.in()[firstInput + tap] + x;
        var weight = FloatVector.broadcast(FLOATS, weights[y * count + tap]);
        a =
            a.add(
                weight.mul(
                    ByteVector.fromArray(QUARTER, memory, in)
                        .convertShape(ZERO_EXTEND_B2I, INTS, 0)
                        .convert(I2F, 0)));
        b =
            b.add(
                weight.mul(
                    ByteVector.fromArray(QUARTER, memory, in + LANES)
                        .convertShape(ZERO_EXTEND_B2I, INTS, 0)
                        .convert(I2F, 0)));
        c =
            c.add(
                weight.mul(
                    ByteVector.fromArray(QUARTER, memory, in + 2 * LANES)
                        .convertShape(ZERO_EXTEND_B2I, INTS, 0)
                        .convert(I2F, 0)));
        d =
            d.add(
                weight.mul(
                    ByteVector.fromArray(QUARTER, memory, in + 3 * LANES)
                        .convertShape(ZERO_EXTEND_B2I, INTS, 0)
                        .convert(I2F, 0)));
      }
      a.intoArray(scratch, x);
      b.intoArray(scratch, x + LANES);
      c.intoArray(scratch, x + 2 * LANES);
      d.intoArray(scratch, x + 3 * LANES);
    }
  }

  void across(float[] scratch, int to) {
    int[] windows = blocks.windows();
    int count = twin.columns().count();
    for (int b = 0; b < windows.length; b++) {
      var index = IntVector.fromArray(INTS, indexes, b * LANES);
      var sum = FloatVector.zero(FLOATS);
      for (int tap = 0; tap < count; tap++) {
        var left = FloatVector.fromArray(FLOATS, scratch, windows[b] + tap).reinterpretAsInts();
        var right =
            FloatVector.fromArray(FLOATS, scratch, windows[b] + tap + LANES).reinterpretAsInts();
        var weight = FloatVector.fromArray(FLOATS, weights, (b * count + tap) * LANES);
        sum = sum.add(index.selectFrom(left, right).reinterpretAsFloats().mul(weight));
      }
      sum.intoArray(scratch, to + blocks.outputs()[b]);
    }
  }

  void store(Rows rows, int output) {
    store(rows, twin.filteredAt(0), output);
  }

  void store(Rows rows, int from, int output) {
    VectorRounding.store(
        rows.scratch(), from, twin.columns().outputs(), rows.memory(), rows.out()[output]);
  }
}
