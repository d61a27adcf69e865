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

import dev.softvsp.engine.color.RgbToPairs;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/**
 * Keeps each mean in the 16-bit lane of its two pixels, which then takes the Cb Cr pair. The three
 * channels are written out, since the compiler will not unroll so large a loop.
 */
final class VectorRgbToPairs implements Kernel {
  private final RgbToPairs twin;
  private final ShortDot cb;
  private final ShortDot cr;

  VectorRgbToPairs(RgbToPairs twin) {
    this.twin = twin;
    cb = ShortDot.of(twin.cb());
    cr = ShortDot.of(twin.cr());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    int width = twin.halve().inputWidth();
    int back = 2 * twin.halve().leftReach();
    short bias = (short) twin.halve().bias();
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      var c = ByteVector.fromArray(BYTES, memory, in[0] + x - back).reinterpretAsShorts();
      var d = ByteVector.fromArray(BYTES, memory, in[1] + x - back).reinterpretAsShorts();
      var red = a.and(LOW).add(b.and(LOW));
      red = red.add(red).add(a.lanewise(LSHR, 8)).add(b.lanewise(LSHR, 8)).add(bias);
      red = red.add(c.lanewise(LSHR, 8)).add(d.lanewise(LSHR, 8)).lanewise(LSHR, 3);
      a = ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts();
      b = ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsShorts();
      c = ByteVector.fromArray(BYTES, memory, in[2] + x - back).reinterpretAsShorts();
      d = ByteVector.fromArray(BYTES, memory, in[3] + x - back).reinterpretAsShorts();
      var green = a.and(LOW).add(b.and(LOW));
      green = green.add(green).add(a.lanewise(LSHR, 8)).add(b.lanewise(LSHR, 8)).add(bias);
      green = green.add(c.lanewise(LSHR, 8)).add(d.lanewise(LSHR, 8)).lanewise(LSHR, 3);
      a = ByteVector.fromArray(BYTES, memory, in[4] + x).reinterpretAsShorts();
      b = ByteVector.fromArray(BYTES, memory, in[5] + x).reinterpretAsShorts();
      c = ByteVector.fromArray(BYTES, memory, in[4] + x - back).reinterpretAsShorts();
      d = ByteVector.fromArray(BYTES, memory, in[5] + x - back).reinterpretAsShorts();
      var blue = a.and(LOW).add(b.and(LOW));
      blue = blue.add(blue).add(a.lanewise(LSHR, 8)).add(b.lanewise(LSHR, 8)).add(bias);
      blue = blue.add(c.lanewise(LSHR, 8)).add(d.lanewise(LSHR, 8)).lanewise(LSHR, 3);
      var u = red.mul(cb.whole()[0]).add(red.mul(cb.part()[0]).lanewise(ASHR, 8)).add(cb.bias());
      u = u.add(green.mul(cb.whole()[1])).add(green.mul(cb.part()[1]).lanewise(ASHR, 8));
      u = u.add(blue.mul(cb.whole()[2])).add(blue.mul(cb.part()[2]).lanewise(ASHR, 8));
      var v = red.mul(cr.whole()[0]).add(red.mul(cr.part()[0]).lanewise(ASHR, 8)).add(cr.bias());
      v = v.add(green.mul(cr.whole()[1])).add(green.mul(cr.part()[1]).lanewise(ASHR, 8));
      v = v.add(blue.mul(cr.whole()[2])).add(blue.mul(cr.part()[2]).lanewise(ASHR, 8));
      u = u.max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      v = v.max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      u.or(v).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out + x);
    }
    twin.runAt(rows, 0);
    twin.runAt(rows, twin.halve().width() - 1);
  }
}
