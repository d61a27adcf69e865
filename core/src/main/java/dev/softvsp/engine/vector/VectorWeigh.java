package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.UMIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.blend.Weigh;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Both adds and subtracts, saturating, with the product masked away from the one not wanted. */
record VectorWeigh(Weigh twin) implements Kernel {
  private static final short FULL = (short) (255 * 255);

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    short subtracted = twin.subtractionMask();
    short added = (short) ~subtracted;
    for (int x = 0; x < twin.width(); x += STEP) {
      var below = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var above = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      var ofBelow =
          ByteVector.fromArray(BYTES, memory, in[2] + x)
              .lanewise(XOR, (byte) twin.flipBelow())
              .reinterpretAsShorts();
      var ofAbove =
          ByteVector.fromArray(BYTES, memory, in[3] + x)
              .lanewise(XOR, (byte) twin.flipAbove())
              .reinterpretAsShorts();
      var term = above.and(LOW).mul(ofAbove.and(LOW));
      var even = below.and(LOW).mul(ofBelow.and(LOW)).lanewise(SUADD, term.and(added));
      even = even.lanewise(SUSUB, term.and(subtracted)).lanewise(UMIN, FULL).add((short) 128);
      term = above.lanewise(LSHR, 8).mul(ofAbove.lanewise(LSHR, 8));
      var odd =
          below.lanewise(LSHR, 8).mul(ofBelow.lanewise(LSHR, 8)).lanewise(SUADD, term.and(added));
      odd = odd.lanewise(SUSUB, term.and(subtracted)).lanewise(UMIN, FULL).add((short) 128);
      even = even.add(even.lanewise(LSHR, 8)).lanewise(LSHR, 8);
      even.or(odd.add(odd.lanewise(LSHR, 8)).and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out + x);
    }
  }
}
