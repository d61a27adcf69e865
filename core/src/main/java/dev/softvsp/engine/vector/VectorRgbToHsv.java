package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.INTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * RGB to HSV. It sorts the channels in byte lanes, then divides in floats, a quarter of the pixels
 * at a time.
 *
 * <p>The plain kernel's two roundings of hue are equal to one: a sector's whole hue, plus or minus
 * the floor of {@code (512 * |difference| / span + twelfths) / 12}. As the twelfths are odd, that
 * quotient is never within 1/3060 of a whole number, which is far more than floats lose.
 */
record VectorRgbToHsv(int width) implements Kernel {
  /**
   * Breaks the tie when a saturation ends in exactly a half, and is too small to move any other.
   */
  private static final int TIE = Float.floatToRawIntBits(0.001f);

  /** Keeps grey from dividing by 0, and is lost in any other sum. */
  private static final float TINY = 1e-10f;

  /** ORed with a byte, this gives the bits of the float 2^14 + byte / 512. */
  private static final int IN_512THS = Float.floatToRawIntBits(0x1p14f);

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int[] out = rows.out();
    for (int x = 0; x < width; x += STEP) {
      var r = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var g = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[2] + x);
      // A pixel in each byte lane: its value (the largest channel), and the span down to the least.
      var high = r.lanewise(UMAX, g).lanewise(UMAX, b);
      var span = high.sub(r.lanewise(UMIN, g).lanewise(UMIN, b));
      // The other two channels. Hue rises from the largest one's if "ahead" is the greater.
      var redLeads = r.eq(high);
      var greenLeads = g.eq(high);
      var ahead = r.blend(b, greenLeads).blend(g, redLeads);
      var behind = g.blend(r, greenLeads).blend(b, redLeads);
      var falls = ahead.compare(VectorOperators.ULT, behind);
      // The largest channel's hue, and the twelfths that round the offset from it.
      var whole =
          ByteVector.broadcast(BYTES, (byte) 171)
              .blend((byte) 85, greenLeads)
              .blend((byte) 0, redLeads);
      var rising =
          ByteVector.broadcast(BYTES, (byte) 3)
              .blend((byte) 11, greenLeads)
              .blend((byte) 7, redLeads);
      var twelfths =
          rising
              .blend(ByteVector.broadcast(BYTES, (byte) 14).sub(rising), falls)
              .reinterpretAsInts();
      var differences =
          ahead.lanewise(UMAX, behind).sub(ahead.lanewise(UMIN, behind)).reinterpretAsInts();
      var spans = span.reinterpretAsInts();
      var highs = high.lanewise(UMAX, (byte) 1).reinterpretAsInts();
      var dark = high.sub(span).not().reinterpretAsInts();
      // Divide in float lanes, for one byte of each 32-bit lane at a time.
      var hueOffsets = IntVector.zero(INTS);
      var saturations = hueOffsets;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        var range = (FloatVector) spans.lanewise(LSHR, shift).and(0xFF).convert(I2F, 0);
        var value = (FloatVector) highs.lanewise(LSHR, shift).and(0xFF).convert(I2F, 0);
        var difference = (FloatVector) differences.lanewise(LSHR, shift).and(0xFF).convert(I2F, 0);
        var offset = twelfths.lanewise(LSHR, shift).and(0xFF).or(IN_512THS).reinterpretAsFloats();
        var hueOffset =
            difference
                .div(range.add(TINY))
                .add(offset.sub(0x1p14f + 6f / 512))
                .mul(512f / 12)
                .add(Rounding.ROUNDER);
        var tie =
            dark.lanewise(LSHL, 24 - shift).and(Integer.MIN_VALUE).or(TIE).reinterpretAsFloats();
        var saturation = range.mul(255).div(value).add(tie).add(Rounding.ROUNDER);
        hueOffsets = hueOffsets.or(hueOffset.reinterpretAsInts().and(0xFF).lanewise(LSHL, shift));
        saturations =
            saturations.or(saturation.reinterpretAsInts().and(0xFF).lanewise(LSHL, shift));
      }
      var hueOffset = hueOffsets.reinterpretAsBytes();
      whole.add(hueOffset).blend(whole.sub(hueOffset), falls).intoArray(memory, out[0] + x);
      saturations.reinterpretAsBytes().intoArray(memory, out[1] + x);
      high.intoArray(memory, out[2] + x);
    }
  }
}
