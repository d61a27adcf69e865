package dev.softvsp.frame;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Locates one plane of a frame in the caller's memory: where its first row starts, and how far
 * apart its rows are. Nothing is copied. Planes are immutable; the memory is not.
 */
public final class Plane {
  private final MemorySegment memory;
  private final long offset;
  private final long stride;
  private final int pixelStride;
  private final int byteSwap;
  private final boolean rowsMayOverlap;

  private Plane(
      MemorySegment memory,
      long offset,
      long stride,
      int pixelStride,
      int byteSwap,
      boolean rowsMayOverlap) {
    this.memory = Objects.requireNonNull(memory, "memory");
    this.offset = offset;
    this.stride = stride;
    this.pixelStride = pixelStride;
    this.byteSwap = byteSwap;
    this.rowsMayOverlap = rowsMayOverlap;
  }

  /**
   * Returns a plane in a segment of any kind.
   *
   * @param offset the byte at which the top row starts
   * @param stride the bytes from one row's start to the next's; negative for bottom-up pictures
   */
  public static Plane of(MemorySegment memory, long offset, long stride) {
    return new Plane(memory, offset, stride, 1, 0, false);
  }

  /** Returns a plane in an array; see {@link #of(MemorySegment, long, long)}. */
  public static Plane of(byte[] memory, int offset, int stride) {
    return of(MemorySegment.ofArray(memory), offset, stride);
  }

  /**
   * Returns a plane that runs from a buffer's position to its limit. Its position does not change.
   */
  public static Plane of(ByteBuffer memory, int stride) {
    return of(MemorySegment.ofBuffer(memory), 0, stride);
  }

  /**
   * Returns this plane with its bytes a fixed distance apart, as the chroma of Android's {@code
   * YUV_420_888} often is. The bytes in between are never written.
   */
  public Plane withPixelStride(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the pixel stride is " + bytes + "; it must be 1 or more");
    }
    return new Plane(memory, offset, stride, bytes, byteSwap, rowsMayOverlap);
  }

  /**
   * Returns this plane with the byte that belongs at offset {@code i} of its memory lying at {@code
   * i ^ mask}: 1 swaps neighbouring bytes, 2 swaps 16-bit words, 4 swaps 32-bit words and 8 swaps
   * 64-bit words. This is the R-Car VSP's data swap. The memory must hold the whole of each such
   * group that a row touches.
   */
  public Plane withByteSwap(int mask) {
    if (mask < 0 || mask > 15) {
      throw new IllegalArgumentException("the byte swap is " + mask + "; it must be 0 to 15");
    }
    return new Plane(memory, offset, stride, pixelStride, mask, rowsMayOverlap);
  }

  /**
   * Returns this plane with permission for a stride that is shorter than a row, or 0. Without it,
   * such a stride is refused as a mistake. If such rows are written, it is not defined which of
   * them a shared byte shows.
   */
  public Plane withOverlappingRows() {
    return new Plane(memory, offset, stride, pixelStride, byteSwap, true);
  }

  /** Returns the mask of {@link #withByteSwap}, or 0. */
  public int byteSwap() {
    return byteSwap;
  }

  /** Returns the memory that holds the plane. */
  public MemorySegment memory() {
    return memory;
  }

  /** Returns the byte of {@link #memory()} at which the top row starts. */
  public long offset() {
    return offset;
  }

  /** Returns the bytes from one row's start to the next's. */
  public long stride() {
    return stride;
  }

  /** Returns the distance between a row's bytes; 1 unless {@link #withPixelStride} was used. */
  public int pixelStride() {
    return pixelStride;
  }

  Plane startingAt(int row, int rowByte) {
    long start = offset + row * stride + (long) rowByte * pixelStride;
    return new Plane(memory, start, stride, pixelStride, byteSwap, rowsMayOverlap);
  }

  void copyRow(int row, byte[] target, int at, int count) {
    long start = offset + row * stride;
    if (pixelStride == 1 && byteSwap == 0) {
      MemorySegment.copy(memory, ValueLayout.JAVA_BYTE, start, target, at, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      target[at + i] =
          memory.get(ValueLayout.JAVA_BYTE, (start + (long) i * pixelStride) ^ byteSwap);
    }
  }

  /** Returns why rows of this size do not fit, or null if they do. */
  @Nullable String sizeError(int rowBytes, int rows) {
    long span = (rowBytes - 1L) * pixelStride + 1;
    if (!rowsMayOverlap && rows > 1 && stride > -span && stride < span) {
      return "has a stride of " + stride + " bytes, but a row takes " + span;
    }
    try {
      long last = Math.addExact(offset, Math.multiplyExact(rows - 1L, stride));
      long group = Math.max(1, 2L * Integer.highestOneBit(byteSwap));
      long end = Math.addExact(Math.max(offset, last), span + group - 1) / group * group;
      if (Math.min(offset, last) < 0) {
        return "starts at byte " + Math.min(offset, last) + ", before its memory";
      }
      return end <= memory.byteSize()
          ? null
          : "needs " + end + " bytes, but its memory has " + memory.byteSize();
    } catch (ArithmeticException _) {
      return "has an offset of " + offset + " and a stride of " + stride + ", beyond any memory";
    }
  }
}
