package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2I;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The HSI, in 32-bit lanes. */
record VectorHsvToRgb(int width) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += INTS.length()) {
      var h =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[0] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var s =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[1] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var v =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[2] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var pixel = IntVector.zero(INTS);
      for (int channel = 0; channel < 3; channel++) {
        var angle = h.mul(6).add((5 - 2 * channel) * 256);
        angle = angle.blend(angle.sub(6 * 256), angle.compare(VectorOperators.GE, 6 * 256));
        var absence = angle.min(angle.neg().add(4 * 256)).max(0).min(256);
        var scaled = s.mul(absence).neg().add(255 * 256).mul(v).add(255 * 128);
        // Multiplying by 32897 and shifting divides by 255.
        pixel =
            pixel.or(
                scaled.lanewise(LSHR, 8).mul(32897).lanewise(LSHR, 23).lanewise(LSHL, 8 * channel));
      }
      pixel.reinterpretAsBytes().intoArray(memory, out + 4 * x);
    }
  }
}
