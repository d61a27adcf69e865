package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plane whose rows a kernel can address, for the length of one run. */
final class FrameRows {
  /** The memory that a kernel can address. Arrays are those of bytes. */
  enum Reach {
    ARRAYS,
    ARRAYS_AND_NATIVE,
    ANY
  }

  private byte @Nullable [] array;
  private @Nullable MemorySegment segment;
  private long origin;
  private long stride;

  // The range in which a row may start, for its slack to lie in the plane's memory too.
  private long lowest;
  private long highest;

  /** Takes rows of {@code width} bytes from {@code firstByte} on, if the plane is within reach. */
  void attach(Plane plane, int firstByte, int width, Reach reach) {

    release();
    if (!PlaneRows.isPlain(plane)) {
      return;
    }
    MemorySegment memory = plane.memory();
    long base = 0;
    if (memory.heapBase().orElse(null) instanceof byte[] bytes) {
      array = bytes;
      base = memory.address();
    } else if (reach == Reach.ANY || (reach == Reach.ARRAYS_AND_NATIVE && Port.isNative(memory))) {
      segment = memory;
    }

    origin = base + plane.offset() + firstByte;
    stride = plane.stride();
    lowest = base + Rows.SLACK;
    highest = base + memory.byteSize() - width - Rows.SLACK;
  }

  void release() {
    array = null;
    segment = null;
  }

  boolean isAttached() {
    return array != null || segment != null;
  }

  boolean isNative() {
    return segment != null;
  }

  @SuppressWarnings("ReferenceEquality") // The question is whether they are one array.
  boolean sharesArrayWith(FrameRows other) {
    return array != null && array == other.array;
  }

  /** Whether there is a plane, and the slack around a row of it can be read. */
  boolean hasSlackAround(int y) {
    long start = origin + y * stride;
    return isAttached() && start >= lowest && start <= highest;
  }

  /** Points a port at a row of the attached plane. */
  void lend(int y, Port port) {
    if (segment != null) {
      port.pointAt(segment, origin + y * stride);
    } else {
      port.pointAt(Objects.requireNonNull(array), origin + y * stride);
    }
  }
}
