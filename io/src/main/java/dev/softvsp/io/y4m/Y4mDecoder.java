package dev.softvsp.io.y4m;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.DeepSamples;
import dev.softvsp.io.stream.FileLimits;
import dev.softvsp.io.stream.FixedLengthReader;
import dev.softvsp.io.stream.SampleCoding;
import dev.softvsp.io.stream.SampleDepth;
import dev.softvsp.text.Layouts;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a Y4M stream. Deep samples are rounded to 8 bits. */
public final class Y4mDecoder implements Decoder {
  private static final String MARKER = "FRAME";

  private final ByteInput input;
  private final Y4mHeader header;
  private final FixedLengthReader blocks;
  private final @Nullable DeepSamples deep;

  /** Reads the header of an input that starts with {@link Y4mHeader#MAGIC}. */
  public Y4mDecoder(ByteInput input, Consumer<String> notices) throws IOException {
    this.input = input;
    String line = readLine(input);
    if (!line.endsWith("\n")) {
      throw new EOFException("the Y4M header is cut off after " + line.length() + " bytes");
    }
    header = Y4mHeader.parse(line);
    FrameLayout layout = header.layout();
    SampleCoding words = new SampleCoding(SampleCoding.Storage.LOW, header.depth());
    deep = header.depth() > Byte.SIZE ? new DeepSamples(layout, words) : null;
    int length = FileLimits.frameBytes(layout.byteSize() * (deep == null ? 1 : 2));
    blocks =
        new FixedLengthReader(
            input, "a " + Layouts.brief(layout) + " frame", length, length, notices);
    if (deep != null) {
      notices.accept(SampleDepth.notice(header.depth()));
    }
  }

  /** Returns the stream's header. */
  public Y4mHeader header() {
    return header;
  }

  @Override
  public @Nullable Frame next() throws IOException {
    String tags = readMarker();
    ByteBuffer block = tags == null ? null : blocks.next();
    if (tags == null || block == null) {
      return null;
    }
    FrameLayout layout = header.layout();
    if (deep != null) {
      deep.round(block, 0, (int) layout.byteSize());
    }
    return Frame.wrap(header.mixedScan() ? layout.withScan(scanOf(tags)) : layout, block);
  }

  @Override
  public boolean skip() throws IOException {
    return readMarker() != null && blocks.skip();
  }

  @Override
  public long framesLeft() throws IOException {
    return blocks.left(MARKER.length() + 1);
  }

  /** Returns the tags of the next frame's line, or null at the end. */
  private @Nullable String readMarker() throws IOException {
    String start = input.peek(MARKER.length());
    if (start.isEmpty()) {
      return null;
    }
    if (!MARKER.startsWith(start) && !start.isBlank()) {
      throw new IOException(
          "expected FRAME but found "
              + ErrorMessages.quote(start)
              + "; the data does not match the header's "
              + header.layout());
    }
    String line = readLine(input);
    if (line.startsWith(MARKER) && line.endsWith("\n")) {
      return line.substring(MARKER.length());
    }
    if (input.peek() >= 0) {
      throw new IOException("expected FRAME but found " + ErrorMessages.quote(line));
    }
    blocks.cutOff(line.length());
    return null;
  }

  /** Reads {@code Ixyz}: x gives the order, and y says whether the fields differ in time. */
  private static Scan scanOf(String tags) {
    int at = tags.indexOf(" I") + 2;
    if (at < 2 || tags.startsWith("p", at + 1)) {
      return Scan.PROGRESSIVE;
    }
    return switch (tags.charAt(at)) {
      case 't', 'T' -> Scan.TOP_FIELD_FIRST;
      case 'b', 'B' -> Scan.BOTTOM_FIELD_FIRST;
      default -> Scan.PROGRESSIVE;
    };
  }

  /** Returns a line with its newline, which is missing only at the end of the input. */
  private static String readLine(ByteInput input) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = input.read(); c >= 0; c = input.read()) {
      line.append((char) c);
      if (c == '\n') {
        break;
      }
      if (line.length() == FileLimits.HEADER_BYTES) {
        throw new IOException("a Y4M header is longer than " + FileLimits.HEADER_BYTES + " bytes");
      }
    }
    return line.toString();
  }
}
