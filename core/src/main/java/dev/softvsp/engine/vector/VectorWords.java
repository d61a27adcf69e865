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
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.raw.Balance;
import dev.softvsp.engine.raw.Decompand;
import dev.softvsp.engine.raw.Developer;
import dev.softvsp.engine.raw.ShiftWords;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** The twins that work on a sensor's words in their own 16-bit lanes. */
final class VectorWords {
  private VectorWords() {}

  static void shift(KernelRows rows, ShiftWords plain) {
    byte[] memory = rows.memory();
    short half = (short) ((1 << plain.right()) / 2);
    for (int x = 0; x < 2 * plain.samples(); x += STEP) {
      var words = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsShorts();
      words
          .lanewise(LSHL, plain.left())
          .lanewise(SUADD, half)
          .lanewise(LSHR, plain.right())
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }

  static void decompand(KernelRows rows, Decompand plain) {
    byte[] memory = rows.memory();
    int[] starts = plain.curve().starts();
    for (int x = 0; x < 2 * plain.samples(); x += STEP) {
      var value = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsShorts();
      // A sample in each 16-bit lane: the maximum of the curve's six segments, plus the offset.
      var steepest = value.lanewise(SUSUB, (short) starts[5]);
      steepest
          .add(steepest)
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[4]))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[3]).lanewise(LSHR, 1))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[2]).lanewise(LSHR, 2))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[1]).lanewise(LSHR, 3))
          .lanewise(UMAX, value.lanewise(SUSUB, (short) starts[0]).lanewise(LSHR, 4))
          .lanewise(SUADD, (short) plain.offset())
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }

  static void balance(KernelRows rows, int y, Balance plain) {
    byte[] memory = rows.memory();
    int place = 2 * (y & 1);
    for (int x = 0; x < 2 * plain.samples(); x += STEP) {
      // Each 32-bit lane holds an even and an odd sample, which are scaled as floats and repacked.
      var pairs = ByteVector.fromArray(BYTES, memory, rows.in()[0] + x).reinterpretAsInts();
      var even =
          ((FloatVector) pairs.and(0xFFFF).convert(I2F, 0))
              .sub(plain.blacks()[place])
              .mul(plain.gains()[place]);
      var odd =
          ((FloatVector) pairs.lanewise(LSHR, 16).convert(I2F, 0))
              .sub(plain.blacks()[place + 1])
              .mul(plain.gains()[place + 1]);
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
