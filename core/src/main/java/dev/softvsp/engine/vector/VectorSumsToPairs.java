package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static dev.softvsp.engine.vector.ShortDot.UNCENTRE;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.softvsp.engine.color.SumsToPairs;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Each mean has a 16-bit lane, which then takes the Cb Cr pair. */
final class VectorSumsToPairs implements Streaming {
  private static final int CUT = SumsToPairs.CUT;
  private static final short BOTTOM = -(128 << 7);
  private static final short TOP = (128 << 7) - 1;

  private final int width;

  /** Red then blue, for Cb then Cr. */
  private final short[] upper = new short[4];

  private final short[] lower = new short[4];

  VectorSumsToPairs(SumsToPairs twin) {
    width = 2 * twin.pairs();
    int[] weights = {twin.cb().red(), twin.cb().blue(), twin.cr().red(), twin.cr().blue()};
    for (int i = 0; i < weights.length; i++) {
      upper[i] = (short) (weights[i] >> CUT);
      lower[i] = (short) (weights[i] - (upper[i] << CUT));
    }
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    Port target = rows.target();
    MemorySegment to = target.segment();
    for (int x = 0; x < width; x += STEP) {
      var r = ByteVector.fromArray(BYTES, memory, in[0] + x).reinterpretAsShorts();
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x).reinterpretAsShorts();
      r = r.add(ByteVector.fromArray(BYTES, memory, in[2] + x).reinterpretAsShorts());
      b = b.add(ByteVector.fromArray(BYTES, memory, in[3] + x).reinterpretAsShorts());
      r = r.add((short) 4).lanewise(ASHR, 3);
      b = b.add((short) 4).lanewise(ASHR, 3);
      var u = r.mul(lower[0]).add(b.mul(lower[1])).lanewise(ASHR, CUT);
      var v = r.mul(lower[2]).add(b.mul(lower[3])).lanewise(ASHR, CUT);
      u =
          u.add(r.mul(upper[0]))
              .add(b.mul(upper[1]))
              .add((short) 64)
              .max(BOTTOM)
              .min(TOP)
              .lanewise(LSHR, 7)
              .and(LOW);
      v = v.add(r.mul(upper[2])).add(b.mul(upper[3])).add((short) 64).max(BOTTOM).min(TOP);
      var pairs = u.or(v.add(v).and(HIGH)).lanewise(XOR, UNCENTRE).reinterpretAsBytes();
      if (to == null) {
        pairs.intoArray(target.array(), (int) target.at() + x);
      } else {
        pairs.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
