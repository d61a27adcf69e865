package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.deinterlace.Directions;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/** Judges directions in saturating byte lanes, and leaves the ends to the twin. */
record VectorDirections(Directions twin) implements Kernel {
  private static final short TOP = (256 << 6) - 1;

  @Override
  public void run(Rows rows, int y) {
    int pitch = Math.ceilDiv(twin.width(), STEP) * STEP;
    byte[] mismatches = rows.staging().bytes(3 * pitch);
    findMismatches(rows.memory(), rows.in(), mismatches, pitch);
    interpolate(rows.memory(), rows.in(), mismatches, pitch, rows.out()[0]);
    twin.mendEnds(rows);
  }

  /** Stores three rows: of the rising diagonal, the falling one, and straight down. */
  private void findMismatches(byte[] memory, int[] in, byte[] out, int pitch) {
    for (int x = 0; x < twin.width(); x += STEP) {
      // Five pixels of the row above, from the left, and five of the row below.
      var a0 = ByteVector.fromArray(BYTES, memory, in[1] + x - 2);
      var a1 = ByteVector.fromArray(BYTES, memory, in[1] + x - 1);
      var a2 = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var a3 = ByteVector.fromArray(BYTES, memory, in[1] + x + 1);
      var a4 = ByteVector.fromArray(BYTES, memory, in[1] + x + 2);
      var b0 = ByteVector.fromArray(BYTES, memory, in[2] + x - 2);
      var b1 = ByteVector.fromArray(BYTES, memory, in[2] + x - 1);
      var b2 = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var b3 = ByteVector.fromArray(BYTES, memory, in[2] + x + 1);
      var b4 = ByteVector.fromArray(BYTES, memory, in[2] + x + 2);
      var rising = a2.lanewise(UMAX, b0).sub(a2.lanewise(UMIN, b0));
      rising = rising.lanewise(SUADD, a3.lanewise(UMAX, b1).sub(a3.lanewise(UMIN, b1)));
      rising = rising.lanewise(SUADD, a4.lanewise(UMAX, b2).sub(a4.lanewise(UMIN, b2)));
      var falling = a0.lanewise(UMAX, b2).sub(a0.lanewise(UMIN, b2));
      falling = falling.lanewise(SUADD, a1.lanewise(UMAX, b3).sub(a1.lanewise(UMIN, b3)));
      falling = falling.lanewise(SUADD, a2.lanewise(UMAX, b4).sub(a2.lanewise(UMIN, b4)));
      var straight = a1.lanewise(UMAX, b1).sub(a1.lanewise(UMIN, b1));
      straight = straight.lanewise(SUADD, a2.lanewise(UMAX, b2).sub(a2.lanewise(UMIN, b2)));
      straight = straight.lanewise(SUADD, a3.lanewise(UMAX, b3).sub(a3.lanewise(UMIN, b3)));
      rising.intoArray(out, x);
      falling.intoArray(out, pitch + x);
      straight.intoArray(out, 2 * pitch + x);
    }
  }

  private void interpolate(byte[] memory, int[] in, byte[] mismatches, int pitch, int out) {
    for (int x = 0; x < twin.width(); x += STEP) {
      var rising = ByteVector.fromArray(BYTES, mismatches, x);
      var falling = ByteVector.fromArray(BYTES, mismatches, pitch + x);
      var straight = ByteVector.fromArray(BYTES, mismatches, 2 * pitch + x);
      var a1 = ByteVector.fromArray(BYTES, memory, in[1] + x - 1);
      var a2 = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var a3 = ByteVector.fromArray(BYTES, memory, in[1] + x + 1);
      var b1 = ByteVector.fromArray(BYTES, memory, in[2] + x - 1);
      var b2 = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var b3 = ByteVector.fromArray(BYTES, memory, in[2] + x + 1);
      var best = rising.lanewise(UMIN, falling);
      var rival = straight.lanewise(UMIN, rising.lanewise(UMAX, falling));
      var rises = rising.compare(VectorOperators.ULT, falling);
      var clear = rival.lanewise(SUSUB, best).compare(VectorOperators.UGT, (byte) Directions.CLEAR);
      best = best.lanewise(SUADD, best);
      var certain =
          rival
              .lanewise(SUSUB, best)
              .lanewise(SUSUB, best)
              .compare(VectorOperators.UGT, (byte) Directions.CERTAIN);
      var up = a1.blend(a3, rises);
      var down = b3.blend(b1, rises);
      var p = a2.blend(up, clear).reinterpretAsShorts();
      var q = b2.blend(down, clear).reinterpretAsShorts();
      var even = p.and(LOW).add(q.and(LOW)).mul(Directions.FIRST).add((short) 32);
      var odd = p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(Directions.FIRST).add((short) 32);
      p = a2.blend(up, certain).reinterpretAsShorts();
      q = b2.blend(down, certain).reinterpretAsShorts();
      even = even.add(p.and(LOW).add(q.and(LOW)).mul(Directions.NEAR));
      odd = odd.add(p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(Directions.NEAR));
      p = ByteVector.fromArray(BYTES, memory, in[0] + x).blend(up, certain).reinterpretAsShorts();
      q = ByteVector.fromArray(BYTES, memory, in[3] + x).blend(down, certain).reinterpretAsShorts();
      even = even.add(p.and(LOW).add(q.and(LOW)).mul(Directions.FAR)).max((short) 0).min(TOP);
      odd =
          odd.add(p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(Directions.FAR))
              .max((short) 0)
              .min(TOP);
      even.lanewise(LSHR, 6)
          .or(odd.lanewise(LSHL, 2).and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out + x);
    }
  }
}
