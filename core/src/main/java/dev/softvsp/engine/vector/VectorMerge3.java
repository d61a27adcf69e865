package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Each vector takes two selections: from the first two inputs, then from that and the third. */
record VectorMerge3(int width) implements Streaming {
  private static final byte[] FIRST = Lanes.table(3, i -> i / 3 + i % 3 % 2 * STEP);
  private static final byte[] THEN = Lanes.table(3, i -> i % 3 == 2 ? STEP + i / 3 : i % STEP);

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
    long out = target.at();
    var first0 = ByteVector.fromArray(BYTES, FIRST, 0);
    var first1 = ByteVector.fromArray(BYTES, FIRST, STEP);
    var first2 = ByteVector.fromArray(BYTES, FIRST, 2 * STEP);
    var then0 = ByteVector.fromArray(BYTES, THEN, 0);
    var then1 = ByteVector.fromArray(BYTES, THEN, STEP);
    var then2 = ByteVector.fromArray(BYTES, THEN, 2 * STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in[0] + x);
      var b = ByteVector.fromArray(BYTES, memory, in[1] + x);
      var c = ByteVector.fromArray(BYTES, memory, in[2] + x);
      var p0 = then0.selectFrom(first0.selectFrom(a, b), c);
      var p1 = then1.selectFrom(first1.selectFrom(a, b), c);
      var p2 = then2.selectFrom(first2.selectFrom(a, b), c);
      if (to == null) {
        p0.intoArray(target.array(), (int) out + 3 * x);
        p1.intoArray(target.array(), (int) out + 3 * x + STEP);
        p2.intoArray(target.array(), (int) out + 3 * x + 2 * STEP);
      } else {
        p0.intoMemorySegment(to, out + 3L * x, ORDER);
        p1.intoMemorySegment(to, out + 3L * x + STEP, ORDER);
        p2.intoMemorySegment(to, out + 3L * x + 2L * STEP, ORDER);
      }
    }
  }
}
