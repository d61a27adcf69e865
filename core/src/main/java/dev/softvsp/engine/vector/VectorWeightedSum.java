package dev.softvsp.engine.vector;

import static dev.softvsp.engine.blend.WeightedSum.ABOVE;
import static dev.softvsp.engine.blend.WeightedSum.BELOW;
import static dev.softvsp.engine.blend.WeightedSum.WEIGHT_ABOVE;
import static dev.softvsp.engine.blend.WeightedSum.WEIGHT_BELOW;
import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.blend.WeightedSum;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/**
 * Always adds and then subtracts, saturating. A mask zeroes the unwanted one, to avoid a branch.
 */
record VectorWeightedSum(WeightedSum plain) implements Kernel {
  private static final short FULL = (short) (255 * 255);

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    short subtracted = plain.subtractionMask();
    short added = (short) ~subtracted;
    for (int x = 0; x < plain.width(); x += STEP) {
      var below = ByteVector.fromArray(BYTES, memory, in[BELOW] + x).reinterpretAsShorts();
      var above = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x).reinterpretAsShorts();
      var ofBelow =
          ByteVector.fromArray(BYTES, memory, in[WEIGHT_BELOW] + x)
              .lanewise(XOR, (byte) plain.flipBelow())
              .reinterpretAsShorts();
      var ofAbove =
          ByteVector.fromArray(BYTES, memory, in[WEIGHT_ABOVE] + x)
              .lanewise(XOR, (byte) plain.flipAbove())
              .reinterpretAsShorts();
      // The weighted sums of the even and then the odd samples, in unsigned 16-bit lanes.
      var term = above.and(LOW).mul(ofAbove.and(LOW));
      var even = below.and(LOW).mul(ofBelow.and(LOW)).lanewise(SUADD, term.and(added));
      even = even.lanewise(SUSUB, term.and(subtracted)).lanewise(UMIN, FULL).add((short) 128);
      term = above.lanewise(LSHR, 8).mul(ofAbove.lanewise(LSHR, 8));
      var odd =
          below.lanewise(LSHR, 8).mul(ofBelow.lanewise(LSHR, 8)).lanewise(SUADD, term.and(added));
      odd = odd.lanewise(SUSUB, term.and(subtracted)).lanewise(UMIN, FULL).add((short) 128);
      // Divide by 255, and pack the results back into bytes.
      even = even.add(even.lanewise(LSHR, 8)).lanewise(LSHR, 8);
      even.or(odd.add(odd.lanewise(LSHR, 8)).and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out + x);
    }
  }
}
