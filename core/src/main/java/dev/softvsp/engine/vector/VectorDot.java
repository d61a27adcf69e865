package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.Dot;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** Weights even and odd pixels in 16-bit lanes. */
final class VectorDot implements Kernel {
  private final int width;
  private final ShortDot dot;

  VectorDot(Dot plain) {
    width = plain.width();
    dot = ShortDot.of(plain);
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int first = rows.in()[0];
    int second = rows.in()[1];
    int third = rows.in()[2];
    int out = rows.out()[0];
    short[] whole = dot.whole();
    short[] part = dot.part();
    short bias = dot.bias();
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, first + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, second + x).reinterpretAsShorts();
      var c = ByteVector.fromArray(BYTES, memory, third + x).reinterpretAsShorts();
      // Each 16-bit lane sums one even pixel's products, and below, one odd pixel's.
      var v = a.and(LOW);
      var even = v.mul(whole[0]).add(v.mul(part[0]).lanewise(ASHR, 8)).add(bias);
      v = b.and(LOW);
      even = even.add(v.mul(whole[1])).add(v.mul(part[1]).lanewise(ASHR, 8));
      v = c.and(LOW);
      even = even.add(v.mul(whole[2])).add(v.mul(part[2]).lanewise(ASHR, 8));
      v = a.lanewise(LSHR, 8);
      var odd = v.mul(whole[0]).add(v.mul(part[0]).lanewise(ASHR, 8)).add(bias);
      v = b.lanewise(LSHR, 8);
      odd = odd.add(v.mul(whole[1])).add(v.mul(part[1]).lanewise(ASHR, 8));
      v = c.lanewise(LSHR, 8);
      odd = odd.add(v.mul(whole[2])).add(v.mul(part[2]).lanewise(ASHR, 8));
      // Clamp, drop the fraction, and put even pixels in the low bytes and odd ones in the high.
      even = even.max(ShortDot.MIN).min(ShortDot.MAX).lanewise(LSHR, Dot.FRACTION).and(LOW);
      odd = odd.max(ShortDot.MIN).min(ShortDot.MAX).lanewise(LSHL, 8 - Dot.FRACTION).and(HIGH);
      even.or(odd).lanewise(XOR, ShortDot.UNCENTRE).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
