package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.scale.MixRows;
import dev.softvsp.engine.scale.Taps;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Interpolates in unsigned 16-bit lanes, where the weighted sum just fits. */
record VectorMixRows(MixRows plain) implements InPlaceVectorKernel {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(plain.width(), 2, true);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer upper = rows.source(0);
    RowPointer lower = rows.source(1);
    RowPointer target = rows.target(0);
    MemorySegment from = upper.segment();
    MemorySegment to = target.segment();
    int width = plain.width();
    short second = (short) plain.fractions()[y];
    short first = (short) (Taps.ONE - second);
    short bias = (short) plain.bias();
    for (int x = 0; x < width; x += STEP) {
      ByteVector above;
      ByteVector below;
      if (from == null) {
        above = ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + x);
        below = ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + x);
      } else {
        // Both are rows of one line.
        above = ByteVector.fromMemorySegment(BYTES, from, upper.at() + x, ORDER);
        below = ByteVector.fromMemorySegment(BYTES, from, lower.at() + x, ORDER);
      }
      var a = above.reinterpretAsShorts();
      var b = below.reinterpretAsShorts();
      var even = a.and(LOW).mul(first).add(b.and(LOW).mul(second)).add(bias);
      var odd = a.lanewise(LSHR, 8).mul(first).add(b.lanewise(LSHR, 8).mul(second)).add(bias);
      var mixed = even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes();
      if (to == null) {
        mixed.intoArray(target.array(), (int) target.at() + x);
      } else {
        mixed.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
