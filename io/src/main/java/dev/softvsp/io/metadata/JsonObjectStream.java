package dev.softvsp.io.metadata;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * Blanks the brackets and commas between top-level JSON objects. A whole array, one that lacks
 * either end, a single object and JSON Lines then all read as objects that follow each other. Every
 * spelling of a number that is not finite becomes {@code NaN}, which the parser accepts.
 */
final class JsonObjectStream extends Reader {
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[-+]?([qs]?nan(\\(\\w*\\))?|inf(inity)?)");
  private static final int LONGEST_WORD = 24;

  private final Reader text;
  private final StringBuilder word = new StringBuilder();
  private final StringBuilder ready = new StringBuilder();
  private long depth;
  private boolean inString;
  private boolean escaped;
  private boolean ended;

  JsonObjectStream(Reader text) {
    this.text = text;
  }

  boolean endedInsideObject() {
    return ended && depth > 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (ready.isEmpty() && !ended) {
      int count = text.read(target, offset, length);
      for (int i = offset; i < offset + count; i++) {
        take(target[i]);
      }
      if (count < 0) {
        ended = true;
        endWord();
      }
    }
    int count = Math.min(length, ready.length());
    ready.getChars(0, count, target, offset);
    ready.delete(0, count);
    return count == 0 ? -1 : count;
  }

  private void take(char read) {
    // A power cut can leave zeros at the end of a file.
    char c = read == 0 || (depth == 0 && "[,]".indexOf(read) >= 0) ? ' ' : read;
    if (!inString && c > ' ' && "{}[],:\"".indexOf(c) < 0 && word.length() < LONGEST_WORD) {
      word.append(c);
    } else {
      endWord();
      ready.append(c);
      follow(c);
    }
  }

  private void endWord() {
    if (!word.isEmpty()) {
      boolean number = Character.isDigit(word.charAt(word.length() - 1));
      ready.append(!number && NOT_FINITE.matcher(word).matches() ? "NaN" : word);
      word.setLength(0);
    }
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
