package dev.softvsp.engine.vector;

import static dev.softvsp.engine.bytes.Rounding.ROUNDER;
import static dev.softvsp.engine.bytes.Rounding.ZERO;
import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.RowPointer;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;

/** The twin of {@link Rounding}, for a run of floats. */
final class VectorRounding {

  private VectorRounding() {}

  static void store(float[] values, int from, int count, RowPointer target) {
    store(values, from, count, target, 0);
  }

  /** Stores from byte {@code first} of the row on. */
  static void store(float[] values, int from, int count, RowPointer target, int first) {
    long start = target.at() + first;
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(BYTES, Lanes.FROM_QUARTERS, 0);
    for (int x = 0; x < count; x += STEP) {
      // Four vectors of floats, rounded and clamped. Each 32-bit lane holds ZERO plus a level.
      var a =
          FloatVector.fromArray(FLOATS, values, from + x)
              .add(ROUNDER)
              .reinterpretAsInts()
              .max(ZERO)
              .min(ZERO + 255);
      var b =
          FloatVector.fromArray(FLOATS, values, from + x + STEP / 4)
              .add(ROUNDER)
              .reinterpretAsInts()
              .max(ZERO)
              .min(ZERO + 255);
      var c =
          FloatVector.fromArray(FLOATS, values, from + x + STEP / 2)
              .add(ROUNDER)
              .reinterpretAsInts()
              .max(ZERO)
              .min(ZERO + 255);
      var d =
          FloatVector.fromArray(FLOATS, values, from + x + 3 * STEP / 4)
              .add(ROUNDER)
              .reinterpretAsInts()
              .max(ZERO)
              .min(ZERO + 255);

      // Byte k of a lane takes vector k's level; the shuffle puts them in order.
      var bytes =
          a.add(b.lanewise(LSHL, 8))
              .add(c.lanewise(LSHL, 16))
              .add(d.lanewise(LSHL, 24))
              .sub(ZERO + (ZERO << 8));
      var ordered = order.selectFrom(bytes.reinterpretAsBytes());
      if (to == null) {
        ordered.intoArray(target.array(), (int) start + x);
      } else {
        ordered.intoMemorySegment(to, start + x, ORDER);
      }
    }
  }
}
