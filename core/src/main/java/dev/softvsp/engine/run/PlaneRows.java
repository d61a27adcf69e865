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

  /** Brings a piece of a row into the cache. The caller must store the result, or nothing loads. */
  static byte touch(Plane plane, int y, int firstByte, int length) {
    if (plane.byteSwap() != 0 || plane.pixelStride() != 1) {
      return 0;
    }
    long start = plane.offset() + y * plane.stride() + firstByte;
    MemorySegment memory = plane.memory();
    return (byte)
        (memory.get(JAVA_BYTE, start)
            ^ memory.get(JAVA_BYTE, start + length / 4)
            ^ memory.get(JAVA_BYTE, start + length / 2)
            ^ memory.get(JAVA_BYTE, start + length * 3 / 4)
            ^ memory.get(JAVA_BYTE, start + length - 1));
  }

  static void write(Plane plane, int y, byte[] memory, int at, int length) {
    long start = plane.offset() + y * plane.stride();
    if (plane.pixelStride() == 1 && plane.byteSwap() == 0) {
      MemorySegment.copy(memory, at, plane.memory(), JAVA_BYTE, start, length);
    } else {
      SwappedRows.write(plane, start, memory, at, length);
    }
  }
}
