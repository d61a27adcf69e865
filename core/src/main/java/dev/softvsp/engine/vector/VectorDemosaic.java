package dev.softvsp.engine.vector;

import static dev.softvsp.engine.raw.FillGreen.ABOVE;
import static dev.softvsp.engine.raw.FillGreen.BELOW;
import static dev.softvsp.engine.raw.FillGreen.CENTRE;
import static dev.softvsp.engine.raw.FillGreen.FAR_ABOVE;
import static dev.softvsp.engine.raw.FillGreen.FAR_BELOW;
import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.raw.FillGreen;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/**
 * The twin of {@link FillGreen}. A 32-bit lane holds two neighbouring samples, one of them green.
 */
final class VectorDemosaic {
  private VectorDemosaic() {}

  static void green(KernelRows rows, int y, FillGreen plain) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int missing = (y ^ plain.firstGreen() ^ 1) & 1;
    float noiseFloor = plain.noiseFloor();
    int half = 0xFFFF << (16 * missing);
    for (int x = 0; x < 2 * plain.width(); x += STEP) {
      int at = x + 4 + 2 * missing;
      // Each lane holds one red or blue sample, or its neighbour in one direction.
      var own =
          ByteVector.fromArray(BYTES, memory, in[CENTRE] + at).reinterpretAsInts().and(0xFFFF);
      var left =
          ByteVector.fromArray(BYTES, memory, in[CENTRE] + at - 2).reinterpretAsInts().and(0xFFFF);
      var right =
          ByteVector.fromArray(BYTES, memory, in[CENTRE] + at + 2).reinterpretAsInts().and(0xFFFF);
      var farLeft =
          ByteVector.fromArray(BYTES, memory, in[CENTRE] + at - 4).reinterpretAsInts().and(0xFFFF);
      var farRight =
          ByteVector.fromArray(BYTES, memory, in[CENTRE] + at + 4).reinterpretAsInts().and(0xFFFF);
      var up = ByteVector.fromArray(BYTES, memory, in[ABOVE] + at).reinterpretAsInts().and(0xFFFF);
      var down =
          ByteVector.fromArray(BYTES, memory, in[BELOW] + at).reinterpretAsInts().and(0xFFFF);
      var farUp =
          ByteVector.fromArray(BYTES, memory, in[FAR_ABOVE] + at).reinterpretAsInts().and(0xFFFF);
      var farDown =
          ByteVector.fromArray(BYTES, memory, in[FAR_BELOW] + at).reinterpretAsInts().and(0xFFFF);
      // Four times green as estimated across and down, and each direction's roughness, as floats.
      var curvatureAcross = own.add(own).sub(farLeft).sub(farRight);
      var curvatureDown = own.add(own).sub(farUp).sub(farDown);
      var across =
          (FloatVector) left.add(right).lanewise(LSHL, 1).add(curvatureAcross).convert(I2F, 0);
      var vertical =
          (FloatVector) up.add(down).lanewise(LSHL, 1).add(curvatureDown).convert(I2F, 0);
      var roughAcross =
          ((FloatVector) left.sub(right).abs().add(curvatureAcross.abs()).convert(I2F, 0))
              .add(noiseFloor);
      var roughDown =
          ((FloatVector) up.sub(down).abs().add(curvatureDown.abs()).convert(I2F, 0))
              .add(noiseFloor);
      // Blend towards the smoother direction. The rounded green is left in each lane's low 16 bits.
      var share =
          roughAcross
              .mul(roughAcross)
              .div(roughAcross.mul(roughAcross).add(roughDown.mul(roughDown)));
      var found =
          vertical
              .sub(across)
              .mul(share)
              .add(across)
              .mul(0.25f)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .max(Rounding.ZERO)
              .min(Rounding.ZERO + plain.white());
      // Put it beside the sensor's own green, in 16-bit lanes.
      var samples = ByteVector.fromArray(BYTES, memory, in[CENTRE] + x + 4).reinterpretAsInts();
      var greens =
          samples.bitwiseBlend(found.lanewise(LSHL, 16 * missing), half).reinterpretAsShorts();
      greens.reinterpretAsBytes().intoArray(memory, rows.out()[0] + x);
      samples
          .reinterpretAsShorts()
          .sub(greens)
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[1] + x);
    }
  }
}
