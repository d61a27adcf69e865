package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.pack.AddPattern;
import jdk.incubator.vector.ByteVector;

/** The twins whose arithmetic fits in bytes. */
final class VectorBytewise {
  private VectorBytewise() {}

  static void largest(Rows rows, int width) {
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

  static void addPattern(Rows rows, int y, AddPattern twin) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int out = rows.out()[0];
    int row = y % AddPattern.SIDE * AddPattern.SIDE;
    for (int x = 0; x < twin.width(); x += STEP) {
      var pattern = ByteVector.fromArray(BYTES, twin.pattern(), row + (x & (AddPattern.SIDE - 1)));
      ByteVector.fromArray(BYTES, memory, in + x)
          .lanewise(SUADD, pattern)
          .and((byte) twin.mask())
          .intoArray(memory, out + x);
    }
  }

  static void outside(Rows rows, int width) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var c = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var d = ByteVector.fromArray(BYTES, memory, in[3] + x);
      var over = c.lanewise(UMIN, d).lanewise(SUSUB, a.lanewise(UMAX, b));
      a.lanewise(UMIN, b).lanewise(SUSUB, c.lanewise(UMAX, d)).or(over).intoArray(memory, out + x);
    }
  }
}
