package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.Lanes.SUADD;
import static jdk.incubator.vector.VectorOperators.UMAX;
import static jdk.incubator.vector.VectorOperators.UMIN;

import dev.softvsp.engine.deinterlace.Evidence;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;

/** Adds in saturating byte lanes, and leaves the margins to the twin. */
record VectorEvidence(Evidence twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    add(rows.memory(), rows.in(), rows.out());
    twin.fillMargins(rows);
  }

  private void add(byte[] memory, int[] in, int[] out) {
    int trust = out[Evidence.TRUST] + Evidence.MARGIN;
    int doubt = out[Evidence.DOUBT] + Evidence.MARGIN;
    for (int x = 0; x < twin.width(); x += STEP) {
      var above = ByteVector.fromArray(BYTES, memory, in[Evidence.OWN] + x);
      var below = ByteVector.fromArray(BYTES, memory, in[Evidence.OWN + 1] + x);
      above
          .lanewise(UMAX, below)
          .sub(above.lanewise(UMIN, below))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[Evidence.DETAILS] + x))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[Evidence.DETAILS + 1] + x))
          .intoArray(memory, trust + x);
      ByteVector.fromArray(BYTES, memory, in[Evidence.CHANGES] + x)
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[Evidence.CHANGES + 1] + x))
          .lanewise(SUADD, ByteVector.fromArray(BYTES, memory, in[Evidence.KNOWN_DOUBT] + x))
          .intoArray(memory, doubt + x);
    }
  }
}
