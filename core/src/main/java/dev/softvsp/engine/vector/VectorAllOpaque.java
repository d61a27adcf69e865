package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.scale.AllOpaque;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/** ANDs whole vectors, then the pixels that are left: here the slack must not count. */
final class VectorAllOpaque implements Streaming {
  private final AllOpaque twin;
  private final byte[] colorBytes;

  VectorAllOpaque(AllOpaque twin) {
    this.twin = twin;
    colorBytes = Lanes.table(1, i -> i % twin.pixelBytes() == twin.alphaByte() ? 0 : -1);
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(twin.width(), 1, false);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    int whole = BYTES.loopBound(twin.width());
    var lanes = ByteVector.broadcast(BYTES, (byte) -1);
    for (int x = 0; x < whole; x += STEP) {
      lanes =
          lanes.and(
              from == null
                  ? ByteVector.fromArray(BYTES, source.array(), (int) source.at() + x)
                  : ByteVector.fromMemorySegment(BYTES, from, source.at() + x, ORDER));
    }
    int all = lanes.or(ByteVector.fromArray(BYTES, colorBytes, 0)).reduceLanes(VectorOperators.AND);
    for (int x = whole + twin.alphaByte(); x < twin.width(); x += twin.pixelBytes()) {
      all &= source.get(x);
    }
    rows.memory()[rows.out()[0]] = (byte) all;
  }
}
