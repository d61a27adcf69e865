package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.HALF;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.SUSUB;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2S;

import dev.softvsp.engine.deinterlace.Directions;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Works in 16-bit lanes, and leaves the ends to the twin. */
record VectorDirections(Directions twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    estimate(rows.memory(), rows.in(), rows.out());
    int edge = Math.min(Directions.REACH, twin.width());
    twin.run(rows, 0, edge);
    twin.run(rows, twin.width() - edge, twin.width());
  }

  private void estimate(byte[] memory, int[] in, int[] out) {
    for (int x = 0; x < twin.width(); x += SHORTS.length()) {
      // Five pixels of the row above, from the left, and five of the row below.
      var a0 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x - 2)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var a1 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x - 1)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var a2 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var a3 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x + 1)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var a4 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x + 2)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var b0 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x - 2)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var b1 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x - 1)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var b2 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var b3 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x + 1)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var b4 =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x + 2)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var farAbove =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[0] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var farBelow =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[3] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var rising = a2.sub(b0).abs().add(a3.sub(b1).abs()).add(a4.sub(b2).abs());
      var falling = a0.sub(b2).abs().add(a1.sub(b3).abs()).add(a2.sub(b4).abs());
      var straight = a1.sub(b1).abs().add(a2.sub(b2).abs()).add(a3.sub(b3).abs());
      var near = a2.add(b2);
      var cubic =
          near.sub(farAbove)
              .sub(farBelow)
              .mul((short) 11)
              .lanewise(ASHR, 3)
              .add(near.mul((short) 8));
      var diagonal = a1.add(b3).blend(a3.add(b1), rising.lt(falling)).mul((short) 8);
      var best = rising.min(falling);
      cubic.reinterpretAsBytes().intoArray(memory, out[0] + 2 * x);
      diagonal.reinterpretAsBytes().intoArray(memory, out[1] + 2 * x);
      straight
          .min(rising.max(falling))
          .lanewise(SUSUB, best)
          .reinterpretAsBytes()
          .intoArray(memory, out[2] + 2 * x);
      best.add((short) Directions.NOISE).reinterpretAsBytes().intoArray(memory, out[3] + 2 * x);
    }
  }
}
