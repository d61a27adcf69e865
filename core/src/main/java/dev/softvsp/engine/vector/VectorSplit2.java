package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_STEP;

import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/** Gathers half of each output vector from each of two input vectors. */
final class VectorSplit2 implements InPlaceVectorKernel {
  private final int width;

  /** For each output, where its bytes lie in a pair of vectors. */
  private final byte[][] sources = new byte[2][];

  VectorSplit2(Split2 plain) {
    width = plain.width();
    int bytes = plain.elementBytes();
    Arrays.setAll(sources, part -> Lanes.table(1, i -> (i / bytes * 2 + part) * bytes + i % bytes));
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(1, width < SHUFFLED_STEP ? WriteMode.NEVER : WriteMode.EXACTLY);
  }

  @Override
  public void run(KernelRows rows, int y) {

    int last = Math.max(0, width - SHUFFLED_STEP);
    for (int part = 0; part < sources.length; part++) {
      if (rows.wanted()[part]) {
        // The last vector overlaps the one before, so that it ends with the row.
        gather(rows.source(0), sources[part], rows.target(part), 0, last);
        gather(rows.source(0), sources[part], rows.target(part), last, last + 1);
      }
    }
  }

  private static void gather(
      RowPointer source, byte[] sources, RowPointer target, int first, int end) {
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

      // The output's first half comes from the front vector, and its second from the back.
      var gathered = order.selectFrom(back).blend(order.selectFrom(front), isFront);
      if (to != null) {
        gathered.intoMemorySegment(to, target.at() + x, ORDER);
      } else {
        gathered.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
