package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_STEP;

import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.graph.Writing;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/** Gathers half of each output vector from each of two input vectors. */
final class VectorSplit2 implements Streaming {
  private final int width;

  /** For each output, where its bytes lie in a pair of vectors. */
  private final byte[][] sources = new byte[2][];

  VectorSplit2(Split2 twin) {
    width = twin.width();
    int bytes = twin.elementBytes();
    Arrays.setAll(sources, part -> Lanes.table(1, i -> (i / bytes * 2 + part) * bytes + i % bytes));
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(1, width < SHUFFLED_STEP ? Writing.NEVER : Writing.EXACTLY);
  }

  @Override
  public void run(Rows rows, int y) {

    int last = Math.max(0, width - SHUFFLED_STEP);
    for (int part = 0; part < sources.length; part++) {
      if (rows.wanted()[part]) {
        // The last vector overlaps the one before, so that it ends with the row.
        gather(rows.source(0), sources[part], rows.target(part), 0, last);
        gather(rows.source(0), sources[part], rows.target(part), last, last + 1);
      }
    }
  }

  private static void gather(Port source, byte[] sources, Port target, int first, int end) {
    MemorySegment from = source.segment();
    MemorySegment to = target.segment();
    var order = ByteVector.fromArray(SHUFFLED, sources, 0);
    var isFront = order.lt((byte) SHUFFLED_STEP);
    for (int x = first; x < end; x += SHUFFLED_STEP) {
      int at = 2 * x;
      ByteVector front;
      ByteVector back;
      if (from != null) {
        front = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + at, ORDER);
        back =
            ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + at + SHUFFLED_STEP, ORDER);
      } else {
        front = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + at);
        back =
            ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + at + SHUFFLED_STEP);
      }

      var gathered = order.selectFrom(back).blend(order.selectFrom(front), isFront);
      if (to != null) {
        gathered.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        gathered.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
