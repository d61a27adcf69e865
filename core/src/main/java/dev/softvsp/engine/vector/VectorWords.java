package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMAX;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.raw.Balance;
import dev.softvsp.engine.raw.Developer;
import dev.softvsp.engine.raw.Expand;
import dev.softvsp.engine.raw.ShiftWords;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** The twins that work on a sensor's words in their own 16-bit lanes. */
final class VectorWords {
  private VectorWords() {}

  static void shift(Rows rows, ShiftWords twin) {
    byte[] memory = rows.memory();
    short half = (short) ((1 << twin.right()) / 2);
    for (int x = 0; x < 2 * twin.samples(); x += STEP) {
      var words = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsShorts();
      words
          .lanewise(LSHL, twin.left())
          .lanewise(SUADD, half)
          .lanewise(LSHR, twin.right())
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }

  static void expand(Rows rows, Expand twin) {
    byte[] memory = rows.memory();
    int[] starts = twin.curve().starts();
    for (int x = 0; x < 2 * twin.samples(); x += STEP) {
      var value = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsShorts();
      var steepest = value.lanewise(SUSUB, (short) starts[5]);
      steepest
          .add(steepest)
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[4]))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[3]).lanewise(LSHR, 1))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[2]).lanewise(LSHR, 2))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[1]).lanewise(LSHR, 3))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[0]).lanewise(LSHR, 4))
          .lanewise(SUADD, (short) twin.offset())
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }

  static void balance(Rows rows, int y, Balance twin) {
    byte[] memory = rows.memory();
    int place = 2 * (y & 1);
    for (int x = 0; x < 2 * twin.samples(); x += STEP) {
      var pairs = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsInts();
      var even =
          ((FloatVector) pairs.and(0xFFFF).convert(I2F, 0))
              .sub(twin.blacks()[place])
              .mul(twin.gains()[place]);
      var odd =
          ((FloatVector) pairs.lanewise(LSHR, 16).convert(I2F, 0))
              .sub(twin.blacks()[place + 1])
              .mul(twin.gains()[place + 1]);
      even.add(Rounding.ROUNDER)
          .reinterpretAsInts()
          .max(Rounding.ZERO)
          .min(Rounding.ZERO + Developer.WHITE)
          .and(0xFFFF)
          .or(
              odd.add(Rounding.ROUNDER)
                  .reinterpretAsInts()
                  .max(Rounding.ZERO)
                  .min(Rounding.ZERO + Developer.WHITE)
                  .lanewise(LSHL, 16))
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }
}
