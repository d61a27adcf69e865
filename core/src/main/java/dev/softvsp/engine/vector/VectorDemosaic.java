package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.raw.FillGreen;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** A 32-bit lane holds two neighbouring samples; loading one sample further on brings the other. */
final class VectorDemosaic {
  private VectorDemosaic() {}

  static void green(Rows rows, int y, FillGreen twin) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int missing = (y ^ twin.firstGreen() ^ 1) & 1;
    float noiseFloor = twin.noiseFloor();
    int half = 0xFFFF << (16 * missing);
    for (int x = 0; x < 2 * twin.width(); x += STEP) {
      int at = x + 4 + 2 * missing;
      var own = ByteVector.fromArray(BYTES, memory, in[2] + at).reinterpretAsInts().and(0xFFFF);
      var left =
          ByteVector.fromArray(BYTES, memory, in[2] + at - 2).reinterpretAsInts().and(0xFFFF);
      var right =
          ByteVector.fromArray(BYTES, memory, in[2] + at + 2).reinterpretAsInts().and(0xFFFF);
      var farLeft =
          ByteVector.fromArray(BYTES, memory, in[2] + at - 4).reinterpretAsInts().and(0xFFFF);
      var farRight =
          ByteVector.fromArray(BYTES, memory, in[2] + at + 4).reinterpretAsInts().and(0xFFFF);
      var up = ByteVector.fromArray(BYTES, memory, in[1] + at).reinterpretAsInts().and(0xFFFF);
      var down = ByteVector.fromArray(BYTES, memory, in[3] + at).reinterpretAsInts().and(0xFFFF);
      var farUp = ByteVector.fromArray(BYTES, memory, in[0] + at).reinterpretAsInts().and(0xFFFF);
      var farDown = ByteVector.fromArray(BYTES, memory, in[4] + at).reinterpretAsInts().and(0xFFFF);
      var bendAcross = own.add(own).sub(farLeft).sub(farRight);
      var bendDown = own.add(own).sub(farUp).sub(farDown);
      var across = (FloatVector) left.add(right).lanewise(LSHL, 1).add(bendAcross).convert(I2F, 0);
      var vertical = (FloatVector) up.add(down).lanewise(LSHL, 1).add(bendDown).convert(I2F, 0);
      var roughAcross =
          ((FloatVector) left.sub(right).abs().add(bendAcross.abs()).convert(I2F, 0))
              .add(noiseFloor);
      var roughDown =
          ((FloatVector) up.sub(down).abs().add(bendDown.abs()).convert(I2F, 0)).add(noiseFloor);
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
              .min(Rounding.ZERO + twin.white());
      var samples = ByteVector.fromArray(BYTES, memory, in[2] + x + 4).reinterpretAsInts();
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
