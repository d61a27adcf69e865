package dev.softvsp.io.pnm;

import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.FileLimits;
import java.io.EOFException;
import java.io.IOException;

/** Splits Netpbm's text into tokens, skipping whitespace and comments. */
final class PnmTokens {
  private static final int MAX_DIGITS = 18;

  private final ByteInput input;
  private int budget = FileLimits.HEADER_BYTES;
  private int last;

  PnmTokens(ByteInput input) {
    this.input = input;
  }

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Returns the next word, or "" at the end. Exactly one separator after it is taken too. */
  String next() throws IOException {
    StringBuilder word = new StringBuilder();
    for (int c = skipSpace(); c >= 0 && !isSpace(c); c = read()) {
      word.append((char) c);
    }
    return word.toString();
  }

  long number(String what) throws IOException {
    String word = next();
    boolean valid = !word.isEmpty() && word.length() <= MAX_DIGITS;
    for (int i = 0; valid && i < word.length(); i++) {
      valid = word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    if (!valid) {
      throw expected("a number for " + what, word);
    }
    return Long.parseLong(word);
  }

  /** Returns a sample of a text image. A bitmap's digits need nothing between them. */
  long sample(boolean bitmap) throws IOException {
    budget = FileLimits.HEADER_BYTES;
    if (!bitmap) {
      return number("a sample");
    }
    int c = skipSpace();
    if (c != '0' && c != '1') {
      throw expected("0 or 1", c < 0 ? "" : Character.toString(c));
    }
    return c == '1' ? 1 : 0;
  }

  /** Returns what is left of the line that the last word was on. */
  String restOfLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (last != '\n' && read() >= 0) {
      line.append((char) last);
    }
    return line.toString().strip();
  }

  static IOException expected(String what, String word) {
    String start = "expected " + what + ", but found ";
    return word.isEmpty()
        ? new EOFException(start + "the end of the file")
        : new IOException(start + ErrorMessages.quote(word));
  }

  private int skipSpace() throws IOException {
    int c = read();
    while (isSpace(c)) {
      c = read();
    }
    return c;
  }

  /** Reads a byte. A comment reads as the line end that closes it. */
  private int read() throws IOException {
    last = take();
    if (last == '#') {
      while (last >= 0 && last != '\n' && last != '\r') {
        last = take();
      }
    }
    return last;
  }

  private int take() throws IOException {
    if (budget-- == 0) {
      throw new IOException("a PNM header is longer than " + FileLimits.HEADER_BYTES + " bytes");
    }
    return input.read();
  }
}
