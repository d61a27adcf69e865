package dev.softvsp.engine.run;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * Copies rows between a plane in the caller's memory and line buffers. Rings and row writers keep
 * one copier, which is bound to a new frame for each run.
 */
final class PlaneCopier {
  private static final int CHUNK = KernelRows.SLACK;
  private static final Plane UNBOUND = Plane.of(new byte[0], 0, 0);
  private static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();
  private static final Class<? extends MemorySegment> OF_INTS =
      MemorySegment.ofArray(new int[0]).getClass();

  private Plane plane = UNBOUND;
  private boolean plain;

  /** The plane's memory if it is an array of bytes, which is the quickest to copy. */
  private byte @Nullable [] array;

  private long arrayOffset;

  static PlaneCopier of(Plane plane) {
    PlaneCopier rows = new PlaneCopier();
    rows.bind(plane);
    return rows;
  }

  void bind(Plane newPlane) {
    plane = newPlane;
    plain = isPlain(plane);
    array = plane.memory().heapBase().orElse(null) instanceof byte[] bytes ? bytes : null;
    arrayOffset = plane.memory().address();
  }

  /** Drops the references to the caller's memory, so that it can be collected. */
  void release() {
    plane = UNBOUND;
    array = null;
  }

  Plane plane() {
    return plane;
  }

  /** Whether a row's bytes are contiguous and not swapped. */
  static boolean isPlain(Plane plane) {
    return plane.pixelStride() == 1 && plane.byteSwap() == 0;
  }

  boolean isPlain() {
    return plain;
  }

  /** Whether rows of this width follow each other with no gap. */
  boolean isContiguous(int width) {
    return plain && plane.stride() == width;
  }

  private long startOf(int y) {
    return plane.offset() + y * plane.stride();
  }

  void read(int y, int firstByte, byte[] memory, int at, int length) {
    long start = startOf(y) + (long) firstByte * plane.pixelStride();
    MemorySegment from = plane.memory();
    // Each cast lets the JIT specialise its call of copy for one class of segment.
    if (!plain) {
      readScattered(start, memory, at, length);
    } else if (array != null) {
      System.arraycopy(array, (int) (arrayOffset + start), memory, at, length);
    } else if (NATIVE.isInstance(from)) {
      MemorySegment.copy(NATIVE.cast(from), JAVA_BYTE, start, memory, at, length);
    } else if (OF_INTS.isInstance(from)) {
      MemorySegment.copy(OF_INTS.cast(from), JAVA_BYTE, start, memory, at, length);
    } else {
      MemorySegment.copy(from, JAVA_BYTE, start, memory, at, length);
    }
  }

  private void readScattered(long start, byte[] memory, int at, int length) {
    if (plane.byteSwap() != 0) {
      SwappedRows.read(plane, start, memory, at, length);
      return;
    }
    // Copying in chunks and closing the gaps is far quicker than a segment access for each byte.
    int step = plane.pixelStride();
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

  void write(int y, byte[] memory, int at, int length) {
    MemorySegment to = plane.memory();
    if (!plain) {
      SwappedRows.write(plane, startOf(y), memory, at, length);
    } else if (array != null) {
      System.arraycopy(memory, at, array, (int) (arrayOffset + startOf(y)), length);
    } else if (NATIVE.isInstance(to)) {
      MemorySegment.copy(memory, at, NATIVE.cast(to), JAVA_BYTE, startOf(y), length);
    } else if (OF_INTS.isInstance(to)) {
      MemorySegment.copy(memory, at, OF_INTS.cast(to), JAVA_BYTE, startOf(y), length);
    } else {
      MemorySegment.copy(memory, at, to, JAVA_BYTE, startOf(y), length);
    }
  }

  /** Copies to row {@code y} of another plane, and perhaps on into later rows. Both are plain. */
  void copyTo(int row, int firstByte, PlaneCopier target, int y, int length) {
    if (target.array != null) {
      read(row, firstByte, target.array, (int) (target.arrayOffset + target.startOf(y)), length);
    } else {
      MemorySegment.copy(
          plane.memory(),
          startOf(row) + firstByte,
          target.plane().memory(),
          target.startOf(y),
          length);
    }
  }
}
