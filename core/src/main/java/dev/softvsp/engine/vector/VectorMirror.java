package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_INTS;
import static dev.softvsp.engine.vector.Lanes.SHUFFLED_STEP;

import dev.softvsp.engine.bytes.Mirror;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Reads from the end of the row, and reverses each vector. A pixel is 1, 2 or 4 bytes. */
final class VectorMirror implements InPlaceVectorKernel {
  private final int width;
  private final byte[] reversed;

  VectorMirror(Mirror plain) {
    width = plain.width();
    reversed = reversing(plain.pixelBytes());
  }

  /** Indexes that put a vector's last whole pixels first, in reverse. */
  static byte[] reversing(int pixelBytes) {
    return Lanes.table(
        1, i -> (SHUFFLED_STEP - pixelBytes - i + 2 * (i % pixelBytes)) & (SHUFFLED_STEP - 1));
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(1, WriteMode.inSteps(width, SHUFFLED_STEP)).writingInts();
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer source = rows.source(0);
    MemorySegment from = source.segment();

    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    int[] toInts = target.ints();

    var order = ByteVector.fromArray(SHUFFLED, reversed, 0);
    int count = Swar.intsIn(width);
    int last = width - SHUFFLED_STEP;
    for (int i = 0; i < count; i += SHUFFLED_INTS.length()) {
      int x = Integer.BYTES * i;
      ByteVector pixels;
      if (from != null) {
        pixels = ByteVector.fromMemorySegment(SHUFFLED, from, source.at() + last - x, ORDER);

      } else {
        pixels = ByteVector.fromArray(SHUFFLED, source.array(), (int) source.at() + last - x);
      }

      var mirrored = order.selectFrom(pixels);
      if (to != null) {
        mirrored.intoMemorySegment(to, target.at() + x, ORDER);
      } else if (toInts != null) {
        mirrored.reinterpretAsInts().intoArray(toInts, target.firstInt() + i);
      } else {
        mirrored.intoArray(target.array(), (int) target.at() + x);
      }
    }
  }
}
