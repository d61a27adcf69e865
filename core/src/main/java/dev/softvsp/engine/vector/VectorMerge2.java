package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_STEP;

import dev.softvsp.engine.bytes.Merge2;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Repeats each element of both inputs twice, then blends them so that they alternate. */
final class VectorMerge2 implements InPlaceVectorKernel {
  private final int width;

  /** Where the bytes of two output vectors lie in either input. */
  private final byte[] doubling;

  /** 1 for the bytes of an output that are from the second input. */
  private final byte[] fromSecond;

  VectorMerge2(Merge2 plain) {
    width = plain.width();
    int bytes = plain.elementBytes();
    doubling = Lanes.table(2, i -> i / (2 * bytes) * bytes + i % bytes);
    fromSecond = Lanes.table(1, i -> i / bytes % 2);
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(2, WriteMode.inSteps(width, SHUFFLED_STEP));
  }

  @Override
  public boolean needsInputsAlike() {
    return false;
  }

  @Override
  public void run(KernelRows rows, int y) {

    RowPointer even = rows.source(0);
    RowPointer odd = rows.source(1);
    MemorySegment evenMemory = even.segment();
    MemorySegment oddMemory = odd.segment();
    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();

    var frontHalf = ByteVector.fromArray(SHUFFLED, doubling, 0);
    var backHalf = ByteVector.fromArray(SHUFFLED, doubling, SHUFFLED_STEP);
    var isEven = ByteVector.fromArray(SHUFFLED, fromSecond, 0).eq((byte) 0);
    for (int x = 0; x < width; x += SHUFFLED_STEP) {
      var evens =
          evenMemory != null
              ? ByteVector.fromMemorySegment(SHUFFLED, evenMemory, even.at() + x, ORDER)
              : ByteVector.fromArray(SHUFFLED, even.array(), (int) even.at() + x);
      var odds =
          oddMemory != null
              ? ByteVector.fromMemorySegment(SHUFFLED, oddMemory, odd.at() + x, ORDER)
              : ByteVector.fromArray(SHUFFLED, odd.array(), (int) odd.at() + x);
      var front = frontHalf.selectFrom(odds).blend(frontHalf.selectFrom(evens), isEven);
      var back = backHalf.selectFrom(odds).blend(backHalf.selectFrom(evens), isEven);
      int at = 2 * x;
      if (to != null) {
        front.intoMemorySegment(to, target.at() + at, ORDER);
        back.intoMemorySegment(to, target.at() + at + SHUFFLED_STEP, ORDER);
      } else {
        front.intoArray(target.array(), (int) target.at() + at);
        back.intoArray(target.array(), (int) target.at() + at + SHUFFLED_STEP);
      }
    }
  }
}
