package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Where a benchmark's frames live. */
enum Memory {
  /** Outside the heap, aligned to a cache line, with one to spare for peers that read ahead. */
  NATIVE("native"),
  /** In byte arrays. */
  HEAP("byte[]"),
  /** In int arrays, as a {@code BufferedImage}'s pixels are. */
  INTS("int[]");

  private static final int CACHE_LINE = 64;

  final String label;

  Memory(String label) {
    this.label = label;
  }

  MemorySegment allocate(long bytes) {
    MemorySegment whole =
        switch (this) {
          case NATIVE -> Arena.ofAuto().allocate(bytes + CACHE_LINE, CACHE_LINE);
          case HEAP -> MemorySegment.ofArray(new byte[Math.toIntExact(bytes)]);
          case INTS -> MemorySegment.ofArray(new int[Math.toIntExact(Math.ceilDiv(bytes, 4))]);
        };
    return whole.asSlice(0, bytes);
  }

  Frame allocate(FrameLayout layout) {
    return Frame.wrap(layout, allocate(layout.byteSize()));
  }

  Frame copy(Frame frame) {
    Frame copy = allocate(frame.layout());
    of(copy).copyFrom(of(frame));
    return copy;
  }

  static Memory holding(Frame frame) {
    return of(frame).heapBase().map(array -> array instanceof int[] ? INTS : HEAP).orElse(NATIVE);
  }

  static byte[] bytes(Frame frame) {
    return of(frame).toArray(ValueLayout.JAVA_BYTE);
  }

  /** Returns all planes of a frame from {@link #allocate(FrameLayout)}. */
  static MemorySegment of(Frame frame) {
    return frame.planes().getFirst().memory();
  }
}
