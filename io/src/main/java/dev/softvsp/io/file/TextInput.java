package dev.softvsp.io.file;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a text file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order
 * mark. Bytes of another encoding become U+FFFD and leave ASCII intact.
 */
public final class TextInput {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextInput() {}

  /** Returns an input's characters, without the byte-order mark. */
  public static Reader characters(ByteInput input) throws IOException {
    Charset charset = charsetOf(input.peek(2));
    PushbackReader reader = new PushbackReader(new InputStreamReader(input.asStream(), charset));
    int first = reader.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      reader.unread(first);
    }
    return reader;
  }

  /** Returns the text in up to {@code bytes} of an input's next bytes, without consuming them. */
  public static String peek(ByteInput input, int bytes) throws IOException {
    String start = input.peek(bytes);
    return new String(start.getBytes(StandardCharsets.ISO_8859_1), charsetOf(start));
  }

  /** Without a byte-order mark, UTF-16 is detected by the zero byte of an ASCII first character. */
  private static Charset charsetOf(String start) {
    if (start.length() < 2) {
      return StandardCharsets.UTF_8;
    }
    int pair = start.charAt(0) << 8 | start.charAt(1);
    if (pair == BYTE_ORDER_MARK || start.charAt(0) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return pair == Character.reverseBytes(BYTE_ORDER_MARK) || start.charAt(1) == 0
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }
}
