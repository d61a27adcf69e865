package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.deinterlace.Share;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** Sums in 16-bit lanes, and divides in floats: even pixels, then odd. The twin does the ends. */
record VectorShare(Share twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    share(rows.memory(), rows.in(), rows.out());
    int edge = Math.min(Share.REACH, twin.width());
    twin.run(rows, 0, edge);
    twin.run(rows, twin.width() - edge, twin.width());
  }

  private void share(byte[] memory, int[] in, int[] out) {
    var narrow = ByteVector.fromArray(BYTES, Lanes.UNZIP, 0);
    for (int x = 0; x < 2 * twin.width(); x += STEP) {
      var trusts =
          ByteVector.fromArray(BYTES, memory, in[2] + x - 4)
              .reinterpretAsShorts()
              .add(ByteVector.fromArray(BYTES, memory, in[2] + x - 2).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[2] + x + 2).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[2] + x + 4).reinterpretAsShorts())
              .reinterpretAsInts();
      var doubts =
          ByteVector.fromArray(BYTES, memory, in[3] + x - 4)
              .reinterpretAsShorts()
              .add(ByteVector.fromArray(BYTES, memory, in[3] + x - 2).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[3] + x + 2).reinterpretAsShorts())
              .add(ByteVector.fromArray(BYTES, memory, in[3] + x + 4).reinterpretAsShorts())
              .reinterpretAsInts();
      var safe = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var steps =
          ByteVector.fromArray(BYTES, memory, in[1] + x)
              .reinterpretAsShorts()
              .sub(safe)
              .reinterpretAsInts();
      var trust = (FloatVector) trusts.and(0xFFFF).convert(I2F, 0);
      var doubt = (FloatVector) doubts.and(0xFFFF).convert(I2F, 0);
      var even = trust.mul(trust).div(trust.mul(trust).add(doubt.mul(doubt)));
      even =
          even.mul(steps.lanewise(LSHL, 16).lanewise(ASHR, 16).convert(I2F, 0))
              .add(Rounding.ROUNDER);
      trust = (FloatVector) trusts.lanewise(LSHR, 16).convert(I2F, 0);
      doubt = (FloatVector) doubts.lanewise(LSHR, 16).convert(I2F, 0);
      var odd = trust.mul(trust).div(trust.mul(trust).add(doubt.mul(doubt)));
      odd = odd.mul(steps.lanewise(ASHR, 16).convert(I2F, 0)).add(Rounding.ROUNDER);
      var result =
          even.reinterpretAsInts()
              .and(0xFFFF)
              .or(odd.reinterpretAsInts().lanewise(LSHL, 16))
              .reinterpretAsShorts()
              .add(safe);
      result.reinterpretAsBytes().intoArray(memory, out[0] + x);
      result = result.add((short) 8).lanewise(ASHR, 4).max((short) 0).min((short) 255);
      narrow.selectFrom(result.reinterpretAsBytes()).intoArray(memory, out[1] + x / 2);
    }
  }
}
