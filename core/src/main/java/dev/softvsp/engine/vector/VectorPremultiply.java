package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Premultiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** Divides by 255 as {@code (t + (t >> 8)) >> 8}, which is exact for these products. */
record VectorPremultiply(Premultiply plain) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int colours = rows.in()[0];
    int alphas = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < plain.width(); x += STEP) {
      var colour = ByteVector.fromArray(BYTES, memory, colours + x).reinterpretAsShorts();
      var alpha = ByteVector.fromArray(BYTES, memory, alphas + x).reinterpretAsShorts();
      var even = colour.and(LOW).mul(alpha.and(LOW)).add((short) 128);
      var odd = colour.lanewise(LSHR, 8).mul(alpha.lanewise(LSHR, 8)).add((short) 128);
      even = even.add(even.lanewise(LSHR, 8)).lanewise(LSHR, 8);
      odd = odd.add(odd.lanewise(LSHR, 8)).and(HIGH);
      even.or(odd).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
