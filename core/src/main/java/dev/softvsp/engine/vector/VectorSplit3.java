package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Each output takes two selections: from the first two vectors, then from that and the third. */
record VectorSplit3(int width) implements Streaming {
  private static final byte[] FIRST = Lanes.table(3, i -> source(i) % (2 * STEP));
  private static final byte[] THEN =
      Lanes.table(3, i -> source(i) < 2 * STEP ? i % STEP : source(i) - STEP);

  private static int source(int i) {
    return 3 * (i % STEP) + i / STEP;
  }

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
    var first0 = ByteVector.fromArray(BYTES, FIRST, 0);
    var first1 = ByteVector.fromArray(BYTES, FIRST, STEP);
    var first2 = ByteVector.fromArray(BYTES, FIRST, 2 * STEP);
    var then0 = ByteVector.fromArray(BYTES, THEN, 0);
    var then1 = ByteVector.fromArray(BYTES, THEN, STEP);
    var then2 = ByteVector.fromArray(BYTES, THEN, 2 * STEP);
    for (int x = 0; x < width; x += STEP) {
      ByteVector a;
      ByteVector b;
      ByteVector c;
      if (from == null) {
        a = ByteVector.fromArray(BYTES, source.array(), (int) in + 3 * x);
        b = ByteVector.fromArray(BYTES, source.array(), (int) in + 3 * x + STEP);
        c = ByteVector.fromArray(BYTES, source.array(), (int) in + 3 * x + 2 * STEP);
      } else {
        a = ByteVector.fromMemorySegment(BYTES, from, in + 3L * x, ORDER);
        b = ByteVector.fromMemorySegment(BYTES, from, in + 3L * x + STEP, ORDER);
        c = ByteVector.fromMemorySegment(BYTES, from, in + 3L * x + 2L * STEP, ORDER);
      }
      then0.selectFrom(first0.selectFrom(a, b), c).intoArray(memory, out[0] + x);
      then1.selectFrom(first1.selectFrom(a, b), c).intoArray(memory, out[1] + x);
      then2.selectFrom(first2.selectFrom(a, b), c).intoArray(memory, out[2] + x);
    }
  }
}
