package dev.softvsp.io.metadata;

import java.io.IOException;
import java.io.Reader;

/**
 * Blanks the brackets and commas between top-level JSON objects. A whole array, one that lacks
 * either end, a single object and JSON Lines then all read as objects that follow each other.
 */
final class BareObjects extends Reader {
  private final Reader text;
  private long depth;
  private boolean inString;
  private boolean escaped;
  private boolean ended;

  BareObjects(Reader text) {
    this.text = text;
  }

  boolean endedInsideObject() {
    return ended && depth > 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = text.read(target, offset, length);
    ended = count < 0;
    for (int i = offset; i < offset + count; i++) {
      // A power cut can leave zeros at the end of a file.
      if (target[i] == 0 || (depth == 0 && "[,]".indexOf(target[i]) >= 0)) {
        target[i] = ' ';
      }
      follow(target[i]);
    }
    return count;
  }

  private void follow(char c) {
    if (escaped) {
      escaped = false;
    } else if (c == '"') {
      inString = !inString;
    } else if (inString) {
      escaped = c == '\\';
    } else if (c == '{') {
      depth++;
    } else if (c == '}') {
      depth--;
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
