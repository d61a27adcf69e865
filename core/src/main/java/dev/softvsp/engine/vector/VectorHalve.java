package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.Halve;
import jdk.incubator.vector.ByteVector;

/** Sums each pair of columns in its 16-bit lane, then leaves the two ends to the twin. */
record VectorHalve(Halve twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int upper = rows.in()[0];
    int lower = rows.in()[1];
    int out = rows.out()[0];
    int width = twin.width();
    int back = twin.leftReach();
    short bias = (short) twin.bias();
    var even = ByteVector.fromArray(BYTES, Lanes.UNZIP, 0);
    for (int x = 0; x < width; x += STEP / 2) {
      var a = ByteVector.fromArray(BYTES, memory, upper + 2 * x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, lower + 2 * x).reinterpretAsShorts();
      var c = ByteVector.fromArray(BYTES, memory, upper + 2 * x - 2 * back).reinterpretAsShorts();
      var d = ByteVector.fromArray(BYTES, memory, lower + 2 * x - 2 * back).reinterpretAsShorts();
      var centre = a.and(LOW).add(b.and(LOW));
      var right = a.lanewise(LSHR, 8).add(b.lanewise(LSHR, 8));
      var left = c.lanewise(LSHR, 8).add(d.lanewise(LSHR, 8));
      var mean = centre.add(centre).add(left).add(right).add(bias).lanewise(LSHR, 3);
      even.selectFrom(mean.reinterpretAsBytes()).intoArray(memory, out + x);
    }
    memory[out] = (byte) twin.at(memory, rows.in(), 0);
    memory[out + width - 1] = (byte) twin.at(memory, rows.in(), width - 1);
  }
}
