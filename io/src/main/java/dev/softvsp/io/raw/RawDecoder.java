package dev.softvsp.io.raw;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Blocks;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.Limits;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads frames that follow each other with no header. */
public final class RawDecoder implements Decoder {
  private final FrameLayout layout;
  private final int[] strides;
  private final long[] offsets;
  private final Blocks blocks;
  private final ByteInput input;

  /** Reads planes with the given strides, each padded to the rows of a picture this high. */
  public RawDecoder(
      ByteInput input,
      FrameLayout layout,
      int[] strides,
      int paddedHeight,
      Consumer<String> notices)
      throws IOException {
    Limits.checkSize(layout.width(), layout.height());
    PixelFormat format = layout.format();
    this.input = input;
    this.layout = layout;
    this.strides = strides.clone();
    offsets = new long[strides.length];
    long length = 0;
    long needed = 0;
    for (int p = 0; p < strides.length; p++) {
      offsets[p] = length;
      long lastRow = length + (format.rows(p, layout.height()) - 1L) * strides[p];
      needed = lastRow + format.rowBytes(p, layout.width());
      length += (long) format.rows(p, paddedHeight) * strides[p];
    }
    String content = (length == layout.byteSize() ? "a " : "a padded ") + layout + " frame";
    blocks = new Blocks(input, content, Limits.frameBytes(length), (int) needed, notices);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    ByteBuffer block = atEnd() ? null : blocks.next();
    if (block == null) {
      return null;
    }
    MemorySegment memory = MemorySegment.ofBuffer(block);
    Plane[] planes = new Plane[strides.length];
    for (int p = 0; p < planes.length; p++) {
      planes[p] = Plane.of(memory, offsets[p], strides[p]);
    }
    return Frame.wrap(layout, planes);
  }

  @Override
  public boolean skip() throws IOException {
    return !atEnd() && blocks.skip();
  }

  /** An empty input has not ended: its first frame is too short. */
  private boolean atEnd() throws IOException {
    return blocks.hasStarted() && input.peek() < 0;
  }

  @Override
  public long framesLeft() throws IOException {
    return blocks.left(0);
  }
}
