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

import dev.softvsp.engine.color.PairsToRgb;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/**
 * Works out each chroma term once for its two pixels. It relies on the form of every matrix to RGB:
 * one luma weight for all three, no Cb in red, and no Cr in blue.
 */
final class VectorPairsToRgb implements Kernel {
  private final int width;
  private final ShortDot red;
  private final ShortDot green;
  private final ShortDot blue;

  VectorPairsToRgb(PairsToRgb twin) {
    width = twin.red().width();
    red = ShortDot.of(twin.red());
    green = ShortDot.of(twin.green());
    blue = ShortDot.of(twin.blue());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int lumas = rows.in()[0];
    int pairs = rows.in()[1];
    int[] out = rows.out();
    for (int x = 0; x < width; x += STEP) {
      var luma = ByteVector.fromArray(BYTES, memory, lumas + x).reinterpretAsShorts();
      var even = luma.and(LOW);
      even = even.mul(red.whole()[1]).add(even.mul(red.part()[1]).lanewise(ASHR, 8));
      var odd = luma.lanewise(LSHR, 8);
      odd = odd.mul(red.whole()[1]).add(odd.mul(red.part()[1]).lanewise(ASHR, 8));
      var pair = ByteVector.fromArray(BYTES, memory, pairs + x).reinterpretAsShorts();
      var cb = pair.and(LOW);
      var cr = pair.lanewise(LSHR, 8);
      var r = cr.mul(red.whole()[0]).add(cr.mul(red.part()[0]).lanewise(ASHR, 8)).add(red.bias());
      var g = cr.mul(green.whole()[0]).add(cr.mul(green.part()[0]).lanewise(ASHR, 8));
      g =
          g.add(cb.mul(green.whole()[2]))
              .add(cb.mul(green.part()[2]).lanewise(ASHR, 8))
              .add(green.bias());
      var b =
          cb.mul(blue.whole()[2]).add(cb.mul(blue.part()[2]).lanewise(ASHR, 8)).add(blue.bias());
      var low = even.add(r).max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      var high = odd.add(r).max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      low.or(high).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out[0] + x);
      low = even.add(g).max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      high = odd.add(g).max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      low.or(high).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out[1] + x);
      low = even.add(b).max(MIN).min(MAX).lanewise(LSHR, 6).and(LOW);
      high = odd.add(b).max(MIN).min(MAX).lanewise(LSHL, 2).and(HIGH);
      low.or(high).lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out[2] + x);
    }
  }
}
