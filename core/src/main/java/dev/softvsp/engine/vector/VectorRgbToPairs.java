package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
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
import jdk.incubator.vector.ShortVector;

/** Keeps each mean in the 16-bit lane of its two pixels, which then takes the Cb Cr pair. */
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
      var u = ShortVector.broadcast(SHORTS, cb.bias());
      var v = ShortVector.broadcast(SHORTS, cr.bias());
      for (int channel = 0; channel < 3; channel++) {
        int upper = in[2 * channel] + x;
        int lower = in[2 * channel + 1] + x;
        var a = ByteVector.fromArray(BYTES, memory, upper).reinterpretAsShorts();
        var b = ByteVector.fromArray(BYTES, memory, lower).reinterpretAsShorts();
        var c = ByteVector.fromArray(BYTES, memory, upper - back).reinterpretAsShorts();
        var d = ByteVector.fromArray(BYTES, memory, lower - back).reinterpretAsShorts();
        var centre = a.and(LOW).add(b.and(LOW));
        var right = a.lanewise(LSHR, 8).add(b.lanewise(LSHR, 8));
        var left = c.lanewise(LSHR, 8).add(d.lanewise(LSHR, 8));
        var mean = centre.add(centre).add(left).add(right).add(bias).lanewise(LSHR, 3);
        u =
            u.add(mean.mul(cb.whole()[channel]))
                .add(mean.mul(cb.part()[channel]).lanewise(ASHR, 8));
        v =
            v.add(mean.mul(cr.whole()[channel]))
                .add(mean.mul(cr.part()[channel]).lanewise(ASHR, 8));
      }
      u = u.max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      v = v.max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      u.or(v).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out + x);
    }
    twin.runAt(rows, 0);
    twin.runAt(rows, twin.halve().width() - 1);
  }
}
