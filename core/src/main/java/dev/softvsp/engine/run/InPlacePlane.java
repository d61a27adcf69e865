package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points a kernel at the rows of a frame's plane, so that it can work in place during one run. */
final class InPlacePlane {
  /** The kinds of memory that a kernel can address. Each includes arrays of bytes. */
  enum Access {
    BYTE_ARRAYS,
    NATIVE,
    NATIVE_AND_INTS,
    ANY
  }

  /** The Vector API views ints as little-endian bytes, which must match their order in memory. */
  private static final boolean INTS_ARE_IN_ORDER =
      ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);

  private byte @Nullable [] array;
  private int @Nullable [] ints;
  private @Nullable MemorySegment segment;
  private long origin;
  private long stride;

  // The range in which a row may start, for its slack to lie in the plane's memory too.
  private long lowest = Long.MAX_VALUE;
  private long highest;

  /**
   * Uses rows of {@code width} bytes from {@code firstByte} on, if the kernel can address the
   * plane.
   */
  void attach(Plane plane, int firstByte, int width, Access access) {

    release();
    if (!PlaneCopier.isPlain(plane)) {
      return;
    }
    MemorySegment memory = plane.memory();
    Object heap = memory.heapBase().orElse(null);
    long base = memory.address();
    boolean wholeInts = ((base + plane.offset() + firstByte) | plane.stride()) % Integer.BYTES == 0;
    if (heap instanceof byte[] bytes) {
      array = bytes;
    } else if (heap instanceof int[] pixels
        && access == Access.NATIVE_AND_INTS
        && wholeInts
        && INTS_ARE_IN_ORDER) {
      ints = pixels;
    } else if (access == Access.ANY
        || (access != Access.BYTE_ARRAYS && RowPointer.isNative(memory))) {
      segment = memory;
      base = 0;
    } else {
      return;
    }
    origin = base + plane.offset() + firstByte;
    stride = plane.stride();
    lowest = base + KernelRows.SLACK;
    highest = base + memory.byteSize() - width - KernelRows.SLACK;
  }

  void release() {
    array = null;
    ints = null;
    segment = null;
    lowest = Long.MAX_VALUE;
  }

  boolean isAttached() {
    return lowest != Long.MAX_VALUE;
  }

  /** Whether both planes are in the same kind of memory. An unattached one counts as bytes. */
  boolean isLike(InPlacePlane other) {
    return (segment == null) == (other.segment == null) && (ints == null) == (other.ints == null);
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether they are one array.
  boolean sharesArrayWith(InPlacePlane other) {
    return array != null && array == other.array;
  }

  /** Whether there is a plane, and the slack around a row of it can be read. */
  boolean hasSlackAround(int y) {
    long start = origin + y * stride;
    return start >= lowest && start <= highest;
  }

  /** Aims a pointer at a row of the attached plane. */
  void pointAtRow(int y, RowPointer pointer) {
    if (segment != null) {
      pointer.pointAt(segment, origin + y * stride);
    } else if (ints != null) {
      pointer.pointAt(ints, origin + y * stride);
    } else {
      pointer.pointAt(Objects.requireNonNull(array), origin + y * stride);
    }
  }
}
