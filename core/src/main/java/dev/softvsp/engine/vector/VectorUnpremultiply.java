package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.I2F;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.color.Unpremultiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Divides in floats. A nudge far smaller than any quotient's distance from a half rounds halves up.
 */
record VectorUnpremultiply(Unpremultiply twin) implements Kernel {
  private static final float NUDGE = 0x1p-10f;

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int colours = rows.in()[0];
    int alphas = rows.in()[1];
    int out = rows.out()[0];
    var narrow = ByteVector.fromArray(BYTES, Lanes.NARROW, 0);
    for (int x = 0; x < twin.width(); x += INTS.length()) {
      var colour =
          (IntVector) ByteVector.fromArray(QUARTER, memory, colours + x).convertShape(B2I, INTS, 0);
      var alpha =
          (IntVector) ByteVector.fromArray(QUARTER, memory, alphas + x).convertShape(B2I, INTS, 0);
      var quotient =
          ((FloatVector) colour.and(0xFF).mul(255).convert(I2F, 0))
              .div(alpha.and(0xFF).max(1).convert(I2F, 0))
              .add(NUDGE)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .min(Rounding.ZERO + 255);
      narrow.selectFrom(quotient.reinterpretAsBytes()).intoArray(memory, out + x);
    }
  }
}
