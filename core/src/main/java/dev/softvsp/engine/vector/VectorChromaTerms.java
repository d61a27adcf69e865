package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.softvsp.engine.color.ChromaTerms;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Each 16-bit lane takes its low byte. */
final class VectorChromaTerms implements Kernel {
  private final int bytes;
  private final ShortDot red;
  private final ShortDot green;
  private final ShortDot blue;

  VectorChromaTerms(ChromaTerms twin) {
    bytes = 2 * twin.count();
    red = ShortDot.of(twin.red());
    green = ShortDot.of(twin.green());
    blue = ShortDot.of(twin.blue());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int[] out = rows.out();
    for (int x = 0; x < bytes; x += STEP) {
      var cb = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts().and(LOW);
      var cr = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts().and(LOW);
      var r = cr.mul(red.whole()[0]).add(cr.mul(red.part()[0]).lanewise(ASHR, 8));
      var g = cr.mul(green.whole()[0]).add(cr.mul(green.part()[0]).lanewise(ASHR, 8));
      g = g.add(cb.mul(green.whole()[2])).add(cb.mul(green.part()[2]).lanewise(ASHR, 8));
      var b = cb.mul(blue.whole()[2]).add(cb.mul(blue.part()[2]).lanewise(ASHR, 8));
      r.add(red.bias()).reinterpretAsBytes().intoArray(memory, out[0] + x);
      g.add(green.bias()).reinterpretAsBytes().intoArray(memory, out[1] + x);
      b.add(blue.bias()).reinterpretAsBytes().intoArray(memory, out[2] + x);
    }
  }
}
