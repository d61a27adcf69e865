package dev.softvsp.bench.pictures;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Where a benchmark's frames live. */
public enum MemoryKind {
  /**
   * Outside the heap, aligned to a cache line, with a spare line at the end for peers that read
   * ahead.
   */
  NATIVE("native"),
  /** In byte arrays. */
  HEAP("byte[]"),
  /** In int arrays, as a {@code BufferedImage}'s pixels are. */
  INTS("int[]");

  private static final int CACHE_LINE = 64;

  public final String label;

  MemoryKind(String label) {
    this.label = label;
  }

  public MemorySegment allocate(long bytes) {
    MemorySegment whole =
        switch (this) {
          case NATIVE -> Arena.ofAuto().allocate(bytes + CACHE_LINE, CACHE_LINE);
          case HEAP -> MemorySegment.ofArray(new byte[Math.toIntExact(bytes)]);
          case INTS -> MemorySegment.ofArray(new int[Math.toIntExact(Math.ceilDiv(bytes, 4))]);
        };
    return whole.asSlice(0, bytes);
  }

  public Frame allocate(FrameLayout layout) {
    return Frame.wrap(layout, allocate(layout.byteSize()));
  }

  public Frame copy(Frame frame) {
    Frame copy = allocate(frame.layout());
    of(copy).copyFrom(of(frame));
    return copy;
  }

  public static MemoryKind holding(Frame frame) {
    return of(frame).heapBase().map(array -> array instanceof int[] ? INTS : HEAP).orElse(NATIVE);
  }

  public static byte[] bytes(Frame frame) {
    return of(frame).toArray(ValueLayout.JAVA_BYTE);
  }

  /** Returns all planes of a frame from {@link #allocate(FrameLayout)}. */
  public static MemorySegment of(Frame frame) {
    return frame.planes().getFirst().memory();
  }
}
