package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.ShortDot.UNCENTRE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.TermsToRgb;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** Doubling a sum twice, with saturation, both clamps it and leaves its level in the high byte. */
record VectorTermsToRgb(TermsToRgb plain) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    for (int channel = 0; channel < 3; channel++) {
      run(rows.memory(), rows.in(), channel, rows.out()[channel]);
    }
  }

  private void run(byte[] memory, int[] in, int channel, int out) {
    short whole = ShortDot.wholeOf(plain.lumaWeight());
    short part = (byte) plain.lumaWeight();
    int evens = in[TermsToRgb.EVEN + channel];
    int odds = in[TermsToRgb.ODD + channel];
    for (int x = 0; x < plain.width(); x += STEP) {
      var luma = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      // Luma's term for the even and the odd pixels, in 16-bit lanes, plus their chroma terms.
      var even = luma.and(LOW);
      var odd = luma.lanewise(LSHR, 8);
      even = even.mul(whole).add(even.mul(part).lanewise(ASHR, 8));
      odd = odd.mul(whole).add(odd.mul(part).lanewise(ASHR, 8));
      even = even.add(ByteVector.fromArray(BYTES, memory, evens + x).reinterpretAsShorts());
      odd = odd.add(ByteVector.fromArray(BYTES, memory, odds + x).reinterpretAsShorts());
      even = even.lanewise(SADD, even);
      odd = odd.lanewise(SADD, odd);
      var levels =
          even.lanewise(SADD, even).lanewise(LSHR, 8).or(odd.lanewise(SADD, odd).and(HIGH));
      levels.lanewise(XOR, UNCENTRE).reinterpretAsBytes().intoArray(memory, out + x);
    }
  }
}
