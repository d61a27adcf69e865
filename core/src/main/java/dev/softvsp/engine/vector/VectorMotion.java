package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.HALF;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.ZERO_EXTEND_B2S;

import dev.softvsp.engine.deinterlace.Motion;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Works in 16-bit lanes. */
record VectorMotion(Motion twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int[] out = rows.out();
    short here = (short) twin.weights().here();
    short nearby = (short) twin.weights().nearby();
    for (int x = 0; x < twin.width(); x += SHORTS.length()) {
      var above =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[0] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var below =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[1] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var earlierAbove =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[2] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var earlierBelow =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[3] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var laterAbove =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[4] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var laterBelow =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[5] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var previous =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[6] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var next =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[7] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var previousUp =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[8] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var nextUp =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[9] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var previousDown =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[10] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var nextDown =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[11] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var history =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[12] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var combing =
          (ShortVector)
              ByteVector.fromArray(HALF, memory, in[13] + x)
                  .convertShape(ZERO_EXTEND_B2S, SHORTS, 0);
      var own = above.add(below);
      var bend = own.add(own).sub(earlierAbove).sub(earlierBelow).sub(laterAbove).sub(laterBelow);
      var both = previous.add(next);
      var detail =
          both.add(both)
              .sub(previousUp)
              .sub(nextUp)
              .sub(previousDown)
              .sub(nextDown)
              .abs()
              .add(above.sub(below).abs());
      var far = above.sub(earlierAbove).abs().add(below.sub(earlierBelow).abs());
      far = far.add(above.sub(laterAbove).abs()).add(below.sub(laterBelow).abs());
      var doubt = previousUp.sub(nextUp).abs().add(previousDown.sub(nextDown).abs()).mul(nearby);
      doubt =
          doubt
              .add(previous.sub(next).abs().mul(here))
              .add(far)
              .add(far)
              .add(history.add(combing).mul((short) 4));
      bend.mul((short) 5)
          .lanewise(ASHR, 3)
          .add(both.mul((short) 8))
          .reinterpretAsBytes()
          .intoArray(memory, out[0] + 2 * x);
      detail
          .add(detail)
          .add((short) Motion.FLAT)
          .reinterpretAsBytes()
          .intoArray(memory, out[1] + 2 * x);
      doubt.reinterpretAsBytes().intoArray(memory, out[2] + 2 * x);
    }
  }
}
