package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.QUARTER;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2I;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.color.Hsv;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** The HST and HSI in 32-bit lanes. */
final class VectorHsv {
  /**
   * Added before rounding, this rounds these quotients down: none is within 1/510 below a whole.
   */
  private static final float DOWN = -0.4995f;

  private VectorHsv() {}

  static void fromRgb(Rows rows, int width) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += INTS.length()) {
      var r =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[0] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var g =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[1] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var b =
          (IntVector)
              ByteVector.fromArray(QUARTER, memory, in[2] + x)
                  .convertShape(ZERO_EXTEND_B2I, INTS, 0);
      var high = r.max(g).max(b);
      var low = r.min(g).min(b);
      var span = high.sub(low);
      var redLeads = r.eq(high);
      var greenLeads = g.eq(high);
      var difference = r.sub(g).blend(b.sub(r), greenLeads).blend(g.sub(b), redLeads);
      var base =
          IntVector.broadcast(INTS, 2 * Hsv.THIRD).blend(Hsv.THIRD, greenLeads).blend(0, redLeads);
      var divisor = span.max(1);
      var size =
          ((FloatVector) difference.abs().lanewise(LSHL, 9).add(divisor).sub(1).convert(I2F, 0))
              .div(divisor.convert(I2F, 0))
              .add(DOWN)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .sub(Rounding.ZERO);
      var angle = base.add(size).blend(base.sub(size).sub(base.min(1)), difference.lt(0));
      // Multiplying by 5462 and shifting divides by 12.
      var hue = angle.abs().add(6).mul(5462).lanewise(LSHR, 16);
      hue = hue.blend(hue.neg(), angle.lt(0)).and(0xFF);
      var saturation =
          ((FloatVector)
                  span.mul(510).add(high).add(low.lanewise(LSHR, 7)).sub(1).max(0).convert(I2F, 0))
              .div(high.add(high).max(1).convert(I2F, 0))
              .add(DOWN)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .and(0xFF);
      hue.or(saturation.lanewise(LSHL, 8))
          .or(high.lanewise(LSHL, 16))
          .reinterpretAsBytes()
          .intoArray(memory, out + 4 * x);
    }
  }

  static void toRgb(Rows rows, int width) {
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
