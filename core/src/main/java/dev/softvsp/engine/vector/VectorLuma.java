package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Weights even and odd pixels in unsigned 16-bit lanes. */
record VectorLuma(Luma twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    short red = (short) twin.red();
    short green = (short) twin.green();
    short blue = (short) twin.blue();
    short bias = (short) twin.bias();
    for (int x = 0; x < twin.width(); x += STEP) {
      var r = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var g = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts();
      var even = r.and(LOW).mul(red).add(b.and(LOW).mul(blue)).lanewise(LSHR, 1);
      var odd = r.lanewise(LSHR, 8).mul(red).add(b.lanewise(LSHR, 8).mul(blue)).lanewise(LSHR, 1);
      even = even.add(g.and(LOW).mul(green)).add(bias);
      odd = odd.add(g.lanewise(LSHR, 8).mul(green)).add(bias);
      even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
