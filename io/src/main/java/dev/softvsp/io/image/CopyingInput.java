package dev.softvsp.io.image;

import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.stream.FileLimits;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads an image's bytes and keeps a copy. Memory grows with the bytes that arrive, not with the
 * lengths that headers state.
 */
final class CopyingInput {
  private final InputStream input;
  private final String kind;
  private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

  CopyingInput(ByteInput input, String kind) {
    this.input = input.asStream();
    this.kind = kind;
  }

  int take() throws IOException {
    checkRoom(1);
    int next = input.read();
    if (next < 0) {
      throw cutOff();
    }
    copy.write(next);
    return next;
  }

  byte[] take(long count) throws IOException {
    checkRoom(count);
    byte[] bytes = input.readNBytes((int) count);
    copy.writeBytes(bytes);
    if (bytes.length < count) {
      throw cutOff();
    }
    return bytes;
  }

  /** Reads until the copy has this length, or the input ends. */
  void takeUpTo(int length) throws IOException {
    int room = Math.clamp(length, copy.size(), FileLimits.ENCODED_BYTES) - copy.size();
    copy.writeBytes(input.readNBytes(room));
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  int size() {
    return copy.size();
  }

  byte[] bytes() {
    return copy.toByteArray();
  }

  private void checkRoom(long count) throws IOException {
    if (copy.size() + count > FileLimits.ENCODED_BYTES) {
      throw new IOException(
          "the " + kind + " is damaged, or longer than " + FileLimits.ENCODED_BYTES + " bytes");
    }
  }

  private IOException cutOff() {
    return new EOFException("the " + kind + " is cut off after " + copy.size() + " bytes");
  }
}
