package dev.softvsp.engine.graph;

import dev.softvsp.frame.Plane;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Where one row of a {@link Streaming} kernel lies: in an array, or in native memory. */
public final class Port {
  private static final byte[] NONE = new byte[0];
  private static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();

  private byte[] array = NONE;
  private @Nullable MemorySegment segment;
  private long at;
  private long origin;
  private long stride;
  private long furthest;
  private long gap;
  private boolean inFrame;

  /** Points at a plane until {@link #release}, if it is of a kind that kernels can address. */
  public boolean attach(Plane plane, int firstByte) {
    release();
    MemorySegment memory = plane.memory();
    if (plane.pixelStride() != 1 || plane.byteSwap() != 0) {
      return false;
    }
    origin = plane.offset() + firstByte;
    stride = plane.stride();
    furthest = Long.MAX_VALUE;
    if (NATIVE.isInstance(memory)) {
      segment = memory;
      inFrame = true;
    } else if (memory.heapBase().orElse(null) instanceof byte[] bytes) {
      array = bytes;
      origin += memory.address();
      inFrame = true;
    }
    return inFrame;
  }

  public void release() {
    array = NONE;
    segment = null;
    gap = 0;
    inFrame = false;
  }

  /** Makes the attached plane's rows those of a {@link Stage.Strips} of evenly spaced rows. */
  public void moveAcross(int firstRow, int rowStep, int pieceBytes, int width) {
    origin += firstRow * stride;
    gap = rowStep * stride - pieceBytes;
    stride = pieceBytes;
    furthest = (long) width - pieceBytes;
  }

  /** The bytes between the pieces of a strip, which in a line buffer follow each other. */
  public long gap() {
    return gap;
  }

  public boolean isInFrame() {
    return inFrame;
  }

  /** Moves to a row of the attached plane. */
  public void seek(int y) {
    at = origin + Math.min(y * stride, furthest);
  }

  Port orLineBuffer(byte[] memory, int index) {
    if (!inFrame) {
      array = memory;
      at = index;
    }
    return this;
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
}
