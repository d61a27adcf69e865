package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.deinterlace.MotionEvidence;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import jdk.incubator.vector.ByteVector;

/** Adds in saturating byte lanes, and leaves the margins to the plain kernel. */
record VectorMotionEvidence(MotionEvidence plain) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    add(rows.memory(), rows.in(), rows.out());
    plain.fillMargins(rows);
  }

  private void add(byte[] memory, int[] in, int[] out) {
    int trust = out[MotionEvidence.TRUST] + MotionEvidence.MARGIN;
    int doubt = out[MotionEvidence.DOUBT] + MotionEvidence.MARGIN;
    for (int x = 0; x < plain.width(); x += STEP) {
      var above = ByteVector.fromArray(BYTES, memory, in[MotionEvidence.OWN] + x);
      var below = ByteVector.fromArray(BYTES, memory, in[MotionEvidence.OWN + 1] + x);
      above
          .lanewise(UMAX, below)
          .sub(above.lanewise(UMIN, below))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[MotionEvidence.DETAILS] + x))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[MotionEvidence.DETAILS + 1] + x))
          .intoArray(memory, trust + x);
      ByteVector.fromArray(BYTES, memory, in[MotionEvidence.CHANGES] + x)
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[MotionEvidence.CHANGES + 1] + x))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[MotionEvidence.KNOWN_DOUBT] + x))
          .intoArray(memory, doubt + x);
    }
  }
}
