package dev.softvsp.engine.vector;

import static dev.softvsp.engine.deinterlace.EdgeDirected.ABOVE;
import static dev.softvsp.engine.deinterlace.EdgeDirected.BELOW;
import static dev.softvsp.engine.deinterlace.EdgeDirected.FAR_ABOVE;
import static dev.softvsp.engine.deinterlace.EdgeDirected.FAR_BELOW;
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

import dev.softvsp.engine.deinterlace.EdgeDirected;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/** Compares directions in saturating byte lanes, and leaves the row's ends to the plain kernel. */
record VectorEdgeDirected(EdgeDirected plain) implements Kernel {
  private static final short TOP = (256 << 6) - 1;

  @Override
  public void run(KernelRows rows, int y) {
    int stride = Math.ceilDiv(plain.width(), STEP) * STEP;
    byte[] mismatches = rows.staging().bytes(3 * stride);
    findMismatches(rows.memory(), rows.in(), mismatches, stride);
    interpolate(rows.memory(), rows.in(), mismatches, stride, rows.out()[0]);
    plain.redoEdges(rows);
  }

  /**
   * Stores three rows of mismatches: along the rising diagonal, the falling one, and the vertical.
   */
  private void findMismatches(byte[] memory, int[] in, byte[] out, int stride) {
    for (int x = 0; x < plain.width(); x += STEP) {
      // Five pixels of the row above, from the left, and five of the row below.
      var a0 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x - 2);
      var a1 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x - 1);
      var a2 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x);
      var a3 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x + 1);
      var a4 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x + 2);
      var b0 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x - 2);
      var b1 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x - 1);
      var b2 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x);
      var b3 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x + 1);
      var b4 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x + 2);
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
      falling.intoArray(out, stride + x);
      straight.intoArray(out, 2 * stride + x);
    }
  }

  private void interpolate(byte[] memory, int[] in, byte[] mismatches, int stride, int out) {
    for (int x = 0; x < plain.width(); x += STEP) {
      var rising = ByteVector.fromArray(BYTES, mismatches, x);
      var falling = ByteVector.fromArray(BYTES, mismatches, stride + x);
      var straight = ByteVector.fromArray(BYTES, mismatches, 2 * stride + x);
      var a1 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x - 1);
      var a2 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x);
      var a3 = ByteVector.fromArray(BYTES, memory, in[ABOVE] + x + 1);
      var b1 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x - 1);
      var b2 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x);
      var b3 = ByteVector.fromArray(BYTES, memory, in[BELOW] + x + 1);
      // Masks, a lane for each pixel: whether the best diagonal rises, is clear, and is certain.
      var best = rising.lanewise(UMIN, falling);
      var rival = straight.lanewise(UMIN, rising.lanewise(UMAX, falling));
      var rises = rising.compare(VectorOperators.ULT, falling);
      var clear =
          rival.lanewise(SUSUB, best).compare(VectorOperators.UGT, (byte) EdgeDirected.CLEAR);
      best = best.lanewise(SUADD, best);
      var certain =
          rival
              .lanewise(SUSUB, best)
              .lanewise(SUSUB, best)
              .compare(VectorOperators.UGT, (byte) EdgeDirected.CERTAIN);
      // The two pixels on the best diagonal.
      var up = a1.blend(a3, rises);
      var down = b3.blend(b1, rises);
      // Sum three weighted pairs in 16-bit lanes, in 64ths, for the even and the odd pixels.
      var p = a2.blend(up, clear).reinterpretAsShorts();
      var q = b2.blend(down, clear).reinterpretAsShorts();
      var even = p.and(LOW).add(q.and(LOW)).mul(EdgeDirected.FIRST).add((short) 32);
      var odd =
          p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(EdgeDirected.FIRST).add((short) 32);
      p = a2.blend(up, certain).reinterpretAsShorts();
      q = b2.blend(down, certain).reinterpretAsShorts();
      even = even.add(p.and(LOW).add(q.and(LOW)).mul(EdgeDirected.NEAR));
      odd = odd.add(p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(EdgeDirected.NEAR));
      p =
          ByteVector.fromArray(BYTES, memory, in[FAR_ABOVE] + x)
              .blend(up, certain)
              .reinterpretAsShorts();
      q =
          ByteVector.fromArray(BYTES, memory, in[FAR_BELOW] + x)
              .blend(down, certain)
              .reinterpretAsShorts();
      even = even.add(p.and(LOW).add(q.and(LOW)).mul(EdgeDirected.FAR)).max((short) 0).min(TOP);
      odd =
          odd.add(p.lanewise(LSHR, 8).add(q.lanewise(LSHR, 8)).mul(EdgeDirected.FAR))
              .max((short) 0)
              .min(TOP);
      even.lanewise(LSHR, 6)
          .or(odd.lanewise(LSHL, 2).and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out + x);
    }
  }
}
