package dev.softvsp.io.file;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text at any line ending, and numbers the lines for messages. */
public final class NumberedLines {
  private final Reader text;
  private final int longest;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean ended;
  private long number;

  /** Reads lines of up to {@code longest} characters from a text, which the caller closes. */
  public NumberedLines(Reader text, int longest) {
    this.text = text;
    this.longest = longest;
  }

  /** Returns the next line without its ending, or null after the last. */
  public @Nullable String read() throws IOException {
    int next = ended ? -1 : take();
    if (afterReturn && next == '\n') {
      next = take();
    }
    line.setLength(0);
    for (; next >= 0 && next != '\n' && next != '\r'; next = take()) {
      if (line.length() == longest) {
        number++;
        throw fault("is longer than " + longest + " characters");
      }
      line.append((char) next);
    }
    afterReturn = next == '\r';
    ended = next < 0;
    // A power cut can leave zeros at the end of a file.
    while (ended && !line.isEmpty() && line.charAt(line.length() - 1) == 0) {
      line.setLength(line.length() - 1);
    }
    if (ended && line.isEmpty()) {
      return null;
    }
    number++;
    return line.toString();
  }

  private int take() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, text.read(buffer));
    }
    return position < limit ? buffer[position++] : -1;
  }

  /** Returns whether the text has ended, so that the latest line had no ending. */
  public boolean hasEnded() {
    return ended;
  }

  /** Returns the number of the latest line, from 1. */
  public long number() {
    return number;
  }

  /** Returns a message with the number of the latest line before it. */
  public String located(String message) {
    return "line " + number + ": " + message;
  }

  /** Returns a failure of the latest line. */
  public IOException fault(String message) {
    return new IOException(number == 0 ? "is empty" : located(message));
  }
}
