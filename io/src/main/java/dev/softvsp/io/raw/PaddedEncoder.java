package dev.softvsp.io.raw;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.RowCopy;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Writes raw frames whose rows and planes are padded with zeros. */
public final class PaddedEncoder implements Encoder {
  private final RawGeometry geometry;
  private @Nullable ByteBuffer block;

  /** Makes an encoder for one thread. */
  public PaddedEncoder(RawGeometry geometry) {
    this.geometry = geometry;
  }

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    if (block == null) {
      block = ByteBuffer.allocateDirect(FileLimits.frameBytes(geometry.length()));
    }
    MemorySegment memory = MemorySegment.ofBuffer(block.clear());
    FrameLayout layout = frame.layout();
    for (int p = 0; p < frame.planes().size(); p++) {
      long offset = geometry.offset(p);
      long stride = geometry.strides().get(p);
      int rowBytes = geometry.rowBytes(p, layout.width());
      int rows = layout.format().rows(p, layout.height());
      for (int y = 0; y < rows; y++) {
        RowCopy.copy(frame.planes().get(p), y, memory.asSlice(offset + y * stride, rowBytes));
      }
    }
    output.write(block);
  }
}
