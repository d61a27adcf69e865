package dev.softvsp.io.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark,
 * and with any line ending. Bytes of another encoding become U+FFFD and leave ASCII intact.
 */
public final class TextInput {
  private static final int MAX_LINE_CHARACTERS = 1 << 20;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Reader reader;
  private final StringBuilder line = new StringBuilder();
  private boolean afterReturn;
  private long lineNumber;

  /** Reads lines from an input, which the caller closes. */
  public TextInput(ByteInput input) throws IOException {
    reader = characters(input);
  }

  /** Returns an input's characters, without the byte-order mark. */
  public static Reader characters(ByteInput input) throws IOException {
    Charset charset = charsetOf(input.peek(2));
    Reader reader = new BufferedReader(new InputStreamReader(input.asStream(), charset));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** Returns the text in up to a few of an input's next bytes, without taking them. */
  public static String peek(ByteInput input, int bytes) throws IOException {
    String start = input.peek(bytes);
    return new String(start.getBytes(StandardCharsets.ISO_8859_1), charsetOf(start));
  }

  /** With no mark, UTF-16 shows in the zero half of the first character, which is ASCII. */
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

  /** Returns the next line without its ending, or null after the last. */
  public @Nullable String readLine() throws IOException {
    int next = reader.read();
    if (afterReturn && next == '\n') {
      next = reader.read();
    }
    if (next < 0) {
      return null;
    }
    lineNumber++;
    line.setLength(0);
    for (; next >= 0 && next != '\n' && next != '\r'; next = reader.read()) {
      if (line.length() == MAX_LINE_CHARACTERS) {
        throw fault("is longer than " + MAX_LINE_CHARACTERS + " characters; this is not text");
      }
      line.append((char) next);
    }
    afterReturn = next == '\r';
    return line.toString();
  }

  /** Returns a message with the number of the latest line before it. */
  public String located(String message) {
    return "line " + lineNumber + ": " + message;
  }

  /** Returns a failure of the latest line. */
  public IOException fault(String message) {
    return new IOException(lineNumber == 0 ? "is empty" : located(message));
  }
}
