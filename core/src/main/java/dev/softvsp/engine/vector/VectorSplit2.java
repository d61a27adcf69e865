package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Splits pairs; in YUYV, the first output is the luma plane as it stands. */
record VectorSplit2(int width) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, true);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    Port target = rows.target();
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    long in = source.at();
    long first = target.at();
    int second = rows.out()[1];
    var even = ByteVector.fromArray(BYTES, Lanes.UNZIP, 0);
    var odd = ByteVector.fromArray(BYTES, Lanes.UNZIP, STEP);
    for (int x = 0; x < width; x += STEP) {
      ByteVector a;
      ByteVector b;
      if (from == null) {
        a = ByteVector.fromArray(BYTES, source.array(), (int) in + 2 * x);
        b = ByteVector.fromArray(BYTES, source.array(), (int) in + 2 * x + STEP);
      } else {
        a = ByteVector.fromMemorySegment(BYTES, from, in + 2L * x, ORDER);
        b = ByteVector.fromMemorySegment(BYTES, from, in + 2L * x + STEP, ORDER);
      }
      if (to == null) {
        even.selectFrom(a, b).intoArray(target.array(), (int) first + x);
      } else {
        even.selectFrom(a, b).intoMemorySegment(to, first + x, ORDER);
      }
      odd.selectFrom(a, b).intoArray(rows.memory(), second + x);
    }
  }
}
