package dev.softvsp.io.stream;

import dev.softvsp.io.file.ByteInput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads frames of a fixed length into one buffer, and reports one that is truncated. */
public final class FixedLengthReader {
  /** Part of the notice of a truncated last frame. */
  public static final String LEFT_OVER = " bytes are left over after ";

  private final ByteInput input;
  private final String content;
  private final int length;
  private final int needed;
  private final Consumer<String> notices;
  private @Nullable ByteBuffer buffer;
  private long count;

  /**
   * Prepares to read; the buffer is allocated only once the input is known to be long enough.
   *
   * @param content what a block is, for messages
   * @param needed the length without the padding at its end, which the last block may lack
   */
  public FixedLengthReader(
      ByteInput input, String content, int length, int needed, Consumer<String> notices) {
    this.input = input;
    this.content = content;
    this.length = length;
    this.needed = needed;
    this.notices = notices;
  }

  /** Returns the next block, always in the same buffer, or null if it is not whole. */
  public @Nullable ByteBuffer next() throws IOException {
    if (buffer == null ? input.hasFewerThan(needed) : input.endsBefore(needed)) {
      cutOff(input.skip(length));
      return null;
    }
    if (buffer == null) {
      // Direct, so that the system reads into it without a second copy.
      buffer = ByteBuffer.allocateDirect(length);
    }
    return isWhole(input.read(buffer.clear())) ? buffer.clear() : null;
  }

  /** Returns whether a whole block has been read or skipped. */
  public boolean hasStarted() {
    return count > 0;
  }

  /** Skips a block, and returns whether it was whole. */
  public boolean skip() throws IOException {
    return isWhole(input.skip(length));
  }

  /** Returns how many blocks the rest of a file holds if each has a header of this length. */
  public long left(int headerLength) throws IOException {
    return Math.max(0, input.remaining() + length - needed) / (length + headerLength);
  }

  private boolean isWhole(long bytes) throws IOException {
    if (bytes < needed) {
      cutOff(bytes);
      return false;
    }
    count++;
    return true;
  }

  /** Reports a block that ends early: an error if it is the first, otherwise a notice. */
  public void cutOff(long bytes) throws IOException {
    String needs = content + " takes " + length + " bytes";
    if (count == 0) {
      throw new EOFException("too short: " + needs + ", but there are only " + bytes);
    }
    String whole = count + (count == 1 ? " whole frame" : " whole frames");
    notices.accept(bytes + LEFT_OVER + whole + "; " + needs);
  }
}
