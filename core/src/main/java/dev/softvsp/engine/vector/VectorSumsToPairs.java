package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.ShortDot.MAX;
import static dev.softvsp.engine.vector.ShortDot.MIN;
import static dev.softvsp.engine.vector.ShortDot.UNCENTRE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.SumsToPairs;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Each mean has a 16-bit lane, which then takes the Cb Cr pair. */
final class VectorSumsToPairs implements Kernel {
  private final int width;
  private final ShortDot cb;
  private final ShortDot cr;

  VectorSumsToPairs(SumsToPairs twin) {
    width = 2 * twin.cb().width();
    cb = ShortDot.of(twin.cb());
    cr = ShortDot.of(twin.cr());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += STEP) {
      var r = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var g = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts();
      r = r.add(ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsShorts());
      g = g.add(ByteVector.fromArray(BYTES, memory, in[4] + x).reinterpretAsShorts());
      b = b.add(ByteVector.fromArray(BYTES, memory, in[5] + x).reinterpretAsShorts());
      r = r.add((short) 4).lanewise(LSHR, 3).and(LOW);
      g = g.add((short) 4).lanewise(LSHR, 3).and(LOW);
      b = b.add((short) 4).lanewise(LSHR, 3).and(LOW);
      var u = r.mul(cb.whole()[0]).add(r.mul(cb.part()[0]).lanewise(ASHR, 8)).add(cb.bias());
      u = u.add(g.mul(cb.whole()[1])).add(g.mul(cb.part()[1]).lanewise(ASHR, 8));
      u = u.add(b.mul(cb.whole()[2])).add(b.mul(cb.part()[2]).lanewise(ASHR, 8));
      var v = r.mul(cr.whole()[0]).add(r.mul(cr.part()[0]).lanewise(ASHR, 8)).add(cr.bias());
      v = v.add(g.mul(cr.whole()[1])).add(g.mul(cr.part()[1]).lanewise(ASHR, 8));
      v = v.add(b.mul(cr.whole()[2])).add(b.mul(cr.part()[2]).lanewise(ASHR, 8));
      u = u.max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      v = v.max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      u.or(v).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
