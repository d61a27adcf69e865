package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Splits pairs twice over. */
record VectorSplit4(int width) implements Streaming {
  @Override
  public InPlace inPlace() {
    return Lanes.inPlace(width, 1, false);
  }

  @Override
  public void run(Rows rows, int y) {
    Port source = rows.source(0);
    MemorySegment from = source.segment();
    long in = source.at();
    byte[] memory = rows.memory();
    int[] out = rows.out();
    var even = ByteVector.fromArray(BYTES, Lanes.UNZIP, 0);
    var odd = ByteVector.fromArray(BYTES, Lanes.UNZIP, STEP);
    for (int x = 0; x < width; x += STEP) {
      ByteVector a;
      ByteVector b;
      ByteVector c;
      ByteVector d;
      if (from == null) {
        a = ByteVector.fromArray(BYTES, source.array(), (int) in + 4 * x);
        b = ByteVector.fromArray(BYTES, source.array(), (int) in + 4 * x + STEP);
        c = ByteVector.fromArray(BYTES, source.array(), (int) in + 4 * x + 2 * STEP);
        d = ByteVector.fromArray(BYTES, source.array(), (int) in + 4 * x + 3 * STEP);
      } else {
        a = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x, ORDER);
        b = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + STEP, ORDER);
        c = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + 2L * STEP, ORDER);
        d = ByteVector.fromMemorySegment(BYTES, from, in + 4L * x + 3L * STEP, ORDER);
      }
      var evenLeft = even.selectFrom(a, b);
      var evenRight = even.selectFrom(c, d);
      var oddLeft = odd.selectFrom(a, b);
      var oddRight = odd.selectFrom(c, d);
      even.selectFrom(evenLeft, evenRight).intoArray(memory, out[0] + x);
      even.selectFrom(oddLeft, oddRight).intoArray(memory, out[1] + x);
      odd.selectFrom(evenLeft, evenRight).intoArray(memory, out[2] + x);
      odd.selectFrom(oddLeft, oddRight).intoArray(memory, out[3] + x);
    }
  }
}
