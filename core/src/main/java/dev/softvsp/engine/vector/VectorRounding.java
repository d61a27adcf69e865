package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.FLOATS;

import dev.softvsp.engine.bytes.Rounding;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** The twin of {@link Rounding}, for a run of floats. */
final class VectorRounding {
  private VectorRounding() {}

  static void store(float[] values, int from, int count, byte[] memory, int out) {
    var narrow = ByteVector.fromArray(BYTES, Lanes.NARROW, 0);
    for (int x = 0; x < count; x += FLOATS.length()) {
      var rounded =
          FloatVector.fromArray(FLOATS, values, from + x)
              .add(Rounding.ROUNDER)
              .reinterpretAsInts()
              .max(Rounding.ZERO)
              .min(Rounding.ZERO + 255);
      narrow.selectFrom(rounded.reinterpretAsBytes()).intoArray(memory, out + x);
    }
  }
}
