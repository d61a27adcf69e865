package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.scale.AllOpaque;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;

/**
 * ANDs whole vectors, then the remaining pixels one by one, since the slack must not be counted.
 */
final class VectorAllOpaque implements InPlaceVectorKernel {
  private final AllOpaque plain;
  private final byte[] colorBytes;

  VectorAllOpaque(AllOpaque plain) {
    this.plain = plain;
    colorBytes = Lanes.table(1, i -> i % plain.pixelBytes() == plain.alphaByte() ? 0 : -1);
  }

  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(plain.width(), 1, false);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer source = rows.source(0);
    MemorySegment from = source.segment();
    int whole = BYTES.loopBound(plain.width());
    var lanes = ByteVector.broadcast(BYTES, (byte) -1);
    for (int x = 0; x < whole; x += STEP) {
      lanes =
          lanes.and(
              from == null
                  ? ByteVector.fromArray(BYTES, source.array(), (int) source.at() + x)
                  : ByteVector.fromMemorySegment(BYTES, from, source.at() + x, ORDER));
    }
    int all = lanes.or(ByteVector.fromArray(BYTES, colorBytes, 0)).reduceLanes(VectorOperators.AND);
    for (int x = whole + plain.alphaByte(); x < plain.width(); x += plain.pixelBytes()) {
      all &= source.get(x);
    }
    rows.memory()[rows.out()[0]] = (byte) all;
  }
}
