package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plane whose rows a kernel can address, for the length of one run. */
final class FrameRows {
  /** The memory that a kernel can address, beside arrays of bytes. */
  enum Reach {
    NO_MORE,
    NATIVE,
    NATIVE_AND_INTS,
    ANY
  }

  /** Vectors take the bytes of an int from its low end. */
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

  /** Takes rows of {@code width} bytes from {@code firstByte} on, if the plane is within reach. */
  void attach(Plane plane, int firstByte, int width, Reach reach) {

    release();
    if (!PlaneRows.isPlain(plane)) {
      return;
    }
    MemorySegment memory = plane.memory();
    Object heap = memory.heapBase().orElse(null);
    long base = memory.address();
    boolean wholeInts = ((base + plane.offset() + firstByte) | plane.stride()) % Integer.BYTES == 0;
    if (heap instanceof byte[] bytes) {
      array = bytes;
    } else if (heap instanceof int[] pixels
        && reach == Reach.NATIVE_AND_INTS
        && wholeInts
        && INTS_ARE_IN_ORDER) {
      ints = pixels;
    } else if (reach == Reach.ANY || (reach != Reach.NO_MORE && Port.isNative(memory))) {
      segment = memory;
      base = 0;
    } else {
      return;
    }
    origin = base + plane.offset() + firstByte;
    stride = plane.stride();
    lowest = base + Rows.SLACK;
    highest = base + memory.byteSize() - width - Rows.SLACK;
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

  /** Whether both are native, both are arrays of ints, or neither is either. */
  boolean isLike(FrameRows other) {
    return (segment == null) == (other.segment == null) && (ints == null) == (other.ints == null);
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether they are one array.
  boolean sharesArrayWith(FrameRows other) {
    return array != null && array == other.array;
  }

  /** Whether there is a plane, and the slack around a row of it can be read. */
  boolean hasSlackAround(int y) {
    long start = origin + y * stride;
    return start >= lowest && start <= highest;
  }

  /** Points a port at a row of the attached plane. */
  void lend(int y, Port port) {
    if (segment != null) {
      port.pointAt(segment, origin + y * stride);
    } else if (ints != null) {
      port.pointAt(ints, origin + y * stride);
    } else {
      port.pointAt(Objects.requireNonNull(array), origin + y * stride);
    }
  }
}
