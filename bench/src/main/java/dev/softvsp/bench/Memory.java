package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Where a benchmark's frames live. */
enum Memory {
  /** Outside the heap, aligned to a cache line, with one to spare for peers that read ahead. */
  NATIVE,
  /** In byte arrays. */
  HEAP;

  private static final int CACHE_LINE = 64;

  MemorySegment allocate(long bytes) {
    return this == NATIVE
        ? Arena.ofAuto().allocate(bytes + CACHE_LINE, CACHE_LINE).asSlice(0, bytes)
        : MemorySegment.ofArray(new byte[Math.toIntExact(bytes)]);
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
    return of(frame).isNative() ? NATIVE : HEAP;
  }

  static byte[] bytes(Frame frame) {
    return of(frame).toArray(ValueLayout.JAVA_BYTE);
  }

  /** Returns all planes of a frame from {@link #allocate(FrameLayout)}. */
  static MemorySegment of(Frame frame) {
    return frame.planes().getFirst().memory();
  }
}
