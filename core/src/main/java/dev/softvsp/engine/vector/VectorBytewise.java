package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.pack.AddPattern;
import jdk.incubator.vector.ByteVector;

/** The twins whose arithmetic fits in bytes. */
final class VectorBytewise {
  private VectorBytewise() {}

  static void maxOfThree(KernelRows rows, int width) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += STEP) {
      ByteVector.fromArray(BYTES, memory, in[0] + x)
          .lanewise(UMAX, ByteVector.fromArray(BYTES, memory, in[1] + x))
          .lanewise(UMAX, ByteVector.fromArray(BYTES, memory, in[2] + x))
          .intoArray(memory, out + x);
    }
  }

  static void addPattern(KernelRows rows, int y, AddPattern plain) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int out = rows.out()[0];
    int row = y % AddPattern.SIDE * AddPattern.SIDE;
    for (int x = 0; x < plain.width(); x += STEP) {
      var pattern = ByteVector.fromArray(BYTES, plain.pattern(), row + (x & (AddPattern.SIDE - 1)));
      ByteVector.fromArray(BYTES, memory, in + x)
          .lanewise(SUADD, pattern)
          .and((byte) plain.mask())
          .intoArray(memory, out + x);
    }
  }

  static void rangeGap(KernelRows rows, int width) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var c = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var d = ByteVector.fromArray(BYTES, memory, in[3] + x);
      // Saturating subtraction leaves 0 unless one range lies wholly above the other.
      var over = c.lanewise(UMIN, d).lanewise(SUSUB, a.lanewise(UMAX, b));
      a.lanewise(UMIN, b).lanewise(SUSUB, c.lanewise(UMAX, d)).or(over).intoArray(memory, out + x);
    }
  }
}
