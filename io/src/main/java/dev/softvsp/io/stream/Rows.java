package dev.softvsp.io.stream;

import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Takes rows out of a plane, however its bytes are spaced or swapped. */
public final class Rows {
  private Rows() {}

  /** Returns whether the bytes of each row lie side by side and in order. */
  public static boolean arePlain(Plane plane) {
    return plane.pixelStride() == 1 && plane.byteSwap() == 0;
  }

  /** Fills {@code row} from the start of row {@code y}. */
  public static void copy(Plane plane, int y, MemorySegment row) {
    long start = plane.offset() + y * plane.stride();
    if (arePlain(plane)) {
      MemorySegment.copy(plane.memory(), start, row, 0, row.byteSize());
      return;
    }
    for (long x = 0; x < row.byteSize(); x++) {
      long at = (start + x * plane.pixelStride()) ^ plane.byteSwap();
      row.set(ValueLayout.JAVA_BYTE, x, plane.memory().get(ValueLayout.JAVA_BYTE, at));
    }
  }
}
