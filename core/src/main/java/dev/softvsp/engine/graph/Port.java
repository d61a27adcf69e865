package dev.softvsp.engine.graph;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Where one of a kernel's rows lies: in a line buffer, or in a frame. */
public final class Port {
  private static final byte[] NONE = new byte[0];
  private static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();

  private byte[] array = NONE;
  private @Nullable MemorySegment segment;
  private long at;

  /** Whether a segment is native memory, of the one class that kernels are compiled for. */
  public static boolean isNative(MemorySegment memory) {
    return NATIVE.isInstance(memory);
  }

  public void pointAt(byte[] memory, long start) {
    array = memory;
    segment = null;
    at = start;
  }

  /** The memory must be {@linkplain #isNative native}, unless it is only copied to. */
  public void pointAt(MemorySegment memory, long start) {
    segment = memory;
    at = start;
  }

  /** Lets go of the caller's memory. */
  public void release() {
    pointAt(NONE, 0);
  }

  /** The row's memory if it is native, otherwise null. */
  public @Nullable MemorySegment segment() {
    // The cast tells the compiler the class, whatever other segments the program has used.
    return NATIVE.cast(segment);
  }

  /** The row's memory if it is not native. */
  public byte[] array() {
    return array;
  }

  /** Where the row starts. */
  public long at() {
    return at;
  }

  /** One byte of the row, unsigned. */
  public int get(int index) {
    MemorySegment memory = segment();
    return 0xFF
        & (memory == null
            ? array[(int) at + index]
            : memory.get(ValueLayout.JAVA_BYTE, at + index));
  }

  void copyFrom(MemorySegment source, int bytes) {
    if (segment == null) {
      MemorySegment.copy(source, ValueLayout.JAVA_BYTE, 0, array, (int) at, bytes);
    } else {
      MemorySegment.copy(source, 0, segment, at, bytes);
    }
  }
}
