package dev.softvsp.engine.run;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.softvsp.engine.graph.Rows;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;

/** Moves rows between the caller's memory and line buffers. */
final class PlaneRows {
  private static final int CHUNK = Rows.SLACK;

  private PlaneRows() {}

  static void read(Plane plane, int y, int firstByte, byte[] memory, int at, int length) {
    int step = plane.pixelStride();
    long start = plane.offset() + y * plane.stride() + (long) firstByte * step;
    if (plane.byteSwap() != 0) {
      SwappedRows.read(plane, start, memory, at, length);
      return;
    } else if (step == 1) {
      MemorySegment.copy(plane.memory(), JAVA_BYTE, start, memory, at, length);
      return;
    }
    // Copying in chunks and closing the gaps in place is far quicker than one segment access a
    // byte.
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, (length - done + CHUNK - 1) / step + 1);
      int to = at + done;
      long from = start + (long) done * step;
      MemorySegment.copy(plane.memory(), JAVA_BYTE, from, memory, to, (count - 1) * step + 1);
      for (int i = 1; i < count; i++) {
        memory[to + i] = memory[to + i * step];
      }
      done += count;
    }
  }

  /** Whether a row's bytes follow each other in order. */
  static boolean isPlain(Plane plane) {
    return plane.pixelStride() == 1 && plane.byteSwap() == 0;
  }

  /** Copies between plain planes. */
  static void copy(Plane from, int row, int firstByte, Plane to, int y, int length) {
    long start = from.offset() + row * from.stride() + firstByte;
    MemorySegment.copy(from.memory(), start, to.memory(), to.offset() + y * to.stride(), length);
  }

  static void write(Plane plane, int y, byte[] memory, int at, int length) {
    long start = plane.offset() + y * plane.stride();
    if (isPlain(plane)) {
      MemorySegment.copy(memory, at, plane.memory(), JAVA_BYTE, start, length);
    } else {
      SwappedRows.write(plane, start, memory, at, length);
    }
  }
}
