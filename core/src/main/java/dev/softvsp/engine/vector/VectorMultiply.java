package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Multiply;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** The first product fits 16 bits; the second is taken a byte of it at a time. */
record VectorMultiply(Multiply plain) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    short weight = (short) plain.weight();
    for (int x = 0; x < plain.width(); x += STEP) {
      var colour = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var alpha = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      var even = alpha.and(LOW);
      var odd = alpha.lanewise(LSHR, 8);
      // In 16-bit lanes: colour times alpha, with 255 counting as 256.
      even = even.add(even.add((short) 1).lanewise(LSHR, 8)).mul(colour.and(LOW));
      odd = odd.add(odd.add((short) 1).lanewise(LSHR, 8)).mul(colour.lanewise(LSHR, 8));
      // Times the weight, over 256, which leaves the result in each lane's high byte.
      even = even.lanewise(LSHR, 8).mul(weight).add(even.and(LOW).mul(weight).lanewise(LSHR, 8));
      odd = odd.lanewise(LSHR, 8).mul(weight).add(odd.and(LOW).mul(weight).lanewise(LSHR, 8));
      even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
