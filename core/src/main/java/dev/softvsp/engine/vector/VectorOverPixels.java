package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.blend.OverPixels;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Both bytes of a 16-bit lane belong to one pixel, so one selection of alpha serves them. */
final class VectorOverPixels implements InPlaceVectorKernel {
  private final int width;
  private final byte[] alphas;

  VectorOverPixels(OverPixels plain) {
    width = plain.width();
    alphas = Lanes.table(1, i -> (i & ~3) + plain.alphaByte());
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 2, true);
  }

  @Override
  public boolean needsInputsAlike() {
    return false;
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer lower = rows.source(0);
    RowPointer upper = rows.source(1);
    RowPointer target = rows.target(0);
    MemorySegment lowerMemory = lower.segment();
    MemorySegment upperMemory = upper.segment();
    MemorySegment to = target.segment();
    var alpha = ByteVector.fromArray(BYTES, alphas, 0);
    for (int x = 0; x < width; x += STEP) {
      var below =
          lowerMemory == null
              ? ByteVector.fromArray(BYTES, lower.array(), (int) lower.at() + x)
              : ByteVector.fromMemorySegment(BYTES, lowerMemory, lower.at() + x, ORDER);
      var above =
          upperMemory == null
              ? ByteVector.fromArray(BYTES, upper.array(), (int) upper.at() + x)
              : ByteVector.fromMemorySegment(BYTES, upperMemory, upper.at() + x, ORDER);
      // In 16-bit lanes: 255 minus the pixel's alpha, which scales the bytes below, over 255.
      var left = alpha.selectFrom(above).reinterpretAsShorts().not().and(LOW);
      var even = below.reinterpretAsShorts().and(LOW).mul(left).add((short) 128);
      var odd = below.reinterpretAsShorts().lanewise(LSHR, 8).mul(left).add((short) 128);
      even = even.add(even.lanewise(LSHR, 8)).lanewise(LSHR, 8);
      var drawn =
          even.or(odd.add(odd.lanewise(LSHR, 8)).and(HIGH))
              .reinterpretAsBytes()
              .lanewise(SUADD, above);
      if (to == null) {
        drawn.intoArray(target.array(), (int) target.at() + x);
      } else {
        drawn.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
