package dev.softvsp.engine.graph;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Where one of a kernel's rows lies: in a line buffer, or in a frame. */
public final class RowPointer {
  private static final byte[] NONE = new byte[0];
  private static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();

  private byte[] array = NONE;
  private int @Nullable [] ints;
  private @Nullable MemorySegment segment;
  private long at;

  /** Stored, not computed from {@code at}: in a vector loop the JIT inlines only plain getters. */
  private int firstInt;

  /** Whether a segment is native memory, of the one class that kernels are compiled for. */
  public static boolean isNative(MemorySegment memory) {
    return NATIVE.isInstance(memory);
  }

  public void pointAt(byte[] memory, long start) {
    pointAt(memory, null, null, start);
  }

  /** The memory must be {@linkplain #isNative native}, unless it is only copied to. */
  public void pointAt(MemorySegment memory, long start) {
    pointAt(NONE, null, memory, start);
  }

  /** The start is in bytes, and a multiple of four. */
  public void pointAt(int[] memory, long start) {
    pointAt(NONE, memory, null, start);
    firstInt = (int) (start / Integer.BYTES);
  }

  // Identity is meant: the test only avoids needless stores.
  @SuppressWarnings({"ReferenceEquality", "MemorySegmentReferenceEquality"})
  private void pointAt(
      byte[] newArray, int @Nullable [] newInts, @Nullable MemorySegment newSegment, long start) {
    // The garbage collector's write barrier makes storing a reference far slower than comparing it.
    if (array != newArray || ints != newInts || segment != newSegment) {
      array = newArray;
      ints = newInts;
      segment = newSegment;
    }
    at = start;
  }

  /** Drops the references to the caller's memory, so that it can be collected. */
  public void release() {
    pointAt(NONE, 0);
  }

  /** The row's memory if it is native, otherwise null. */
  public @Nullable MemorySegment segment() {
    // The cast tells the JIT the exact class, whatever other segments the program has used.
    return NATIVE.cast(segment);
  }

  /** The row's memory if it is an array of ints, otherwise null. */
  public int @Nullable [] ints() {
    return ints;
  }

  /** The row's memory if it is an array of bytes, otherwise an empty array. */
  public byte[] array() {
    return array;
  }

  /** The byte at which the row starts. */
  public long at() {
    return at;
  }

  /** The element of {@link #ints()} at which the row starts. */
  public int firstInt() {
    return firstInt;
  }

  /** One byte of the row, unsigned. */
  public int get(int index) {
    MemorySegment memory = segment();

    return 0xFF
        & (memory == null
            ? array[(int) at + index]
            : memory.get(ValueLayout.JAVA_BYTE, at + index));
  }

  /** Sets one byte of a row that is not in an array of ints. */
  public void set(int index, int value) {
    MemorySegment memory = segment();
    if (memory == null) {
      array[(int) at + index] = (byte) value;
    } else {
      memory.set(ValueLayout.JAVA_BYTE, at + index, (byte) value);
    }
  }

  void copyFrom(MemorySegment source, int bytes) {
    if (segment == null) {
      MemorySegment.copy(source, ValueLayout.JAVA_BYTE, 0, array, (int) at, bytes);
    } else {
      MemorySegment.copy(source, 0, segment, at, bytes);
    }
  }
}
