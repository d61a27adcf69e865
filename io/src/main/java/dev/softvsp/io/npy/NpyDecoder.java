package dev.softvsp.io.npy;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.raw.RawDecoder;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.RawGeometry;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the frames of an array, and of any like it that were saved after it. */
public final class NpyDecoder implements Decoder {
  private final ByteInput input;
  private final Consumer<String> notices;
  private final NpyHeader header;
  private final RawDecoder frames;
  private final long framesInArray;
  private long left;
  private boolean ended;

  /**
   * Reads from the start of a file: frames of a geometry, or else those that its shape suggests.
   */
  public NpyDecoder(ByteInput input, @Nullable RawGeometry stated, Consumer<String> notices)
      throws IOException {
    this.input = input;
    this.notices = notices;
    header = NpyHeader.peek(input);
    if (stated != null) {
      header.requireFit(stated);
    }
    RawGeometry geometry = stated != null ? stated : header.picture();
    frames = new RawDecoder(input, geometry, header.isBigEndian(), notices);
    framesInArray = header.bytes() / geometry.length();
    left = framesInArray;
    input.skip(header.length());
  }

  @Override
  public @Nullable Frame next() throws IOException {
    Frame frame = hasMore() ? frames.next() : null;
    count(frame != null);
    return frame;
  }

  @Override
  public boolean skip() throws IOException {
    return count(hasMore() && frames.skip());
  }

  private boolean count(boolean found) {
    if (found) {
      left--;
    } else if (!ended) {
      ended = true;
      if (left > 0) {
        notices.accept(header + " is cut off, " + left + " frame(s) early");
      }
    }
    return found;
  }

  private boolean hasMore() throws IOException {
    if (ended || left > 0 || input.peek() < 0) {
      return !ended && left > 0;
    }
    if (!Signature.NPY.isNext(input) || !NpyHeader.peek(input).equals(header)) {
      notices.accept("what follows " + header + " is not another like it, and is ignored");
      return false;
    }
    input.skip(header.length());
    left = framesInArray;
    return true;
  }

  @Override
  public long framesLeft() throws IOException {
    return frames.framesLeft();
  }
}
