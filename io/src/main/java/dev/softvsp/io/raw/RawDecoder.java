package dev.softvsp.io.raw;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.DeepSamples;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.FixedLengthReader;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SampleCoding;
import dev.softvsp.io.stream.SampleDepth;
import dev.softvsp.text.Layouts;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads frames that follow each other with no header. Deep samples are rounded to 8 bits. */
public final class RawDecoder implements Decoder {
  private final RawGeometry geometry;
  private final @Nullable DeepSamples deep;
  private final boolean bigEndian;
  private final FixedLengthReader blocks;
  private final ByteInput input;
  private final Consumer<String> notices;

  /** Prepares to read, if a frame is within the limits. */
  public RawDecoder(ByteInput input, RawGeometry geometry, Consumer<String> notices)
      throws IOException {
    this(input, geometry, false, notices);
  }

  /** Prepares to read frames whose 16-bit words may be big-endian. */
  public RawDecoder(
      ByteInput input, RawGeometry geometry, boolean bigEndian, Consumer<String> notices)
      throws IOException {
    this.bigEndian = bigEndian;
    FrameLayout layout = geometry.layout();
    SampleCoding coding = geometry.coding();
    FileLimits.checkSize(layout.width(), layout.height());
    this.input = input;
    this.geometry = geometry;
    this.notices = notices;
    String depth = coding.isDeep() ? coding.bits() + "-bit " : "";
    String content =
        (geometry.isPadded() ? "a padded " : "a ") + depth + Layouts.brief(layout) + " frame";
    int length = FileLimits.frameBytes(geometry.length());
    blocks = new FixedLengthReader(input, content, length, (int) geometry.needed(), notices);
    deep = coding.isDeep() ? new DeepSamples(layout, coding) : null;
    if (deep != null) {
      notices.accept(SampleDepth.notice(coding.bits()));
    }
  }

  @Override
  public @Nullable Frame next() throws IOException {
    ByteBuffer block = atEnd() ? null : blocks.next();
    if (block == null) {
      return null;
    }
    for (int at = 0; bigEndian && at + 1 < block.limit(); at += Short.BYTES) {
      block.putShort(at, Short.reverseBytes(block.getShort(at)));
    }
    if (deep != null) {
      round(deep, block);
    }
    return geometry.wrap(MemorySegment.ofBuffer(block));
  }

  private void round(DeepSamples samples, ByteBuffer block) {
    FrameLayout layout = geometry.layout();
    for (int p = 0; p < geometry.strides().size(); p++) {
      int offset = (int) geometry.offset(p);
      int stride = geometry.strides().get(p);
      int count = layout.format().rowBytes(p, layout.width());
      int rows = layout.format().rows(p, layout.height());
      for (int y = 0; y < rows; y++) {
        samples.round(block, offset + y * stride, count);
      }
    }
    samples.alignmentWarning().ifPresent(notices);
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
