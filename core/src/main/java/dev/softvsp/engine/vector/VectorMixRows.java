package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.MixRows;
import dev.softvsp.engine.scale.Taps;
import jdk.incubator.vector.ByteVector;

/** Interpolates in unsigned 16-bit lanes, where the weighted sum just fits. */
record VectorMixRows(MixRows twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int upper = rows.in()[0];
    int lower = rows.in()[1];
    int out = rows.out()[0];
    int width = twin.width();
    short second = (short) twin.fractions()[y];
    short first = (short) (Taps.ONE - second);
    short bias = (short) twin.bias();
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, upper + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, lower + x).reinterpretAsShorts();
      var even = a.and(LOW).mul(first).add(b.and(LOW).mul(second)).add(bias);
      var odd = a.lanewise(LSHR, 8).mul(first).add(b.lanewise(LSHR, 8).mul(second)).add(bias);
      even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
