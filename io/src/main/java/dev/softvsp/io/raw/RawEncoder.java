package dev.softvsp.io.raw;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.Limits;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Writes a frame's planes end to end, without padding. Y4M and PNM add a header to this. */
public final class RawEncoder implements Encoder {
  /** Holds the longest row of any format. */
  private static final int STAGING_BYTES = 8 * FrameLayout.MAX_DIMENSION;

  private @Nullable ByteBuffer staging;

  /** Makes an encoder for one thread. */
  public RawEncoder() {}

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    FrameLayout layout = frame.layout();
    for (int p = 0; p < frame.planes().size(); p++) {
      Plane plane = frame.planes().get(p);
      int rowBytes = layout.format().rowBytes(p, layout.width());
      int rows = layout.format().rows(p, layout.height());
      long bytes = (long) rowBytes * rows;
      boolean tight = plane.stride() == rowBytes && plane.pixelStride() == 1;
      if (tight && plane.memory().isNative() && bytes <= Limits.FRAME_BYTES) {
        output.write(plane.memory().asSlice(plane.offset(), bytes).asByteBuffer());
      } else {
        gather(plane, rowBytes, rows, output);
      }
    }
  }

  private void gather(Plane plane, int rowBytes, int rows, ByteOutput output) throws IOException {
    if (staging == null) {
      staging = ByteBuffer.allocateDirect(STAGING_BYTES);
    }
    MemorySegment target = MemorySegment.ofBuffer(staging.clear());
    int filled = 0;
    for (int y = 0; y < rows; y++) {
      copyRow(plane, y, target.asSlice(filled, rowBytes));
      filled += rowBytes;
      if (y == rows - 1 || filled + rowBytes > STAGING_BYTES) {
        output.write(staging.clear().limit(filled));
        filled = 0;
      }
    }
  }

  private static void copyRow(Plane plane, int y, MemorySegment row) {
    long start = plane.offset() + y * plane.stride();
    if (plane.pixelStride() == 1) {
      MemorySegment.copy(plane.memory(), start, row, 0, row.byteSize());
      return;
    }
    for (long x = 0; x < row.byteSize(); x++) {
      byte sample = plane.memory().get(ValueLayout.JAVA_BYTE, start + x * plane.pixelStride());
      row.set(ValueLayout.JAVA_BYTE, x, sample);
    }
  }
}
