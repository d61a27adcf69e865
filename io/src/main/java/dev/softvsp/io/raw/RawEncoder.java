package dev.softvsp.io.raw;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Plane;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RowCopy;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Writes a frame's planes back to back, without padding. Y4M and PNM add a header to this. */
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
      boolean tight = plane.stride() == rowBytes && RowCopy.areContiguous(plane);
      if (tight && plane.memory().isNative() && bytes <= FileLimits.FRAME_BYTES) {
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
      RowCopy.copy(plane, y, target.asSlice(filled, rowBytes));
      filled += rowBytes;
      if (y == rows - 1 || filled + rowBytes > STAGING_BYTES) {
        output.write(staging.clear().limit(filled));
        filled = 0;
      }
    }
  }
}
