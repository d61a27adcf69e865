package dev.softvsp.io.metadata;

import java.io.IOException;
import java.io.Reader;

/** Passes text on, and refuses a record that does not end. */
final class RecordText extends Reader {
  /** Several times the largest tensors that a camera attaches to a frame. */
  static final int MAX_CHARACTERS = 1 << 25;

  private final Reader text;
  private long characters;

  RecordText(Reader text) {
    this.text = text;
  }

  void startRecord() {
    characters = 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (characters > MAX_CHARACTERS) {
      throw new IOException("a record is longer than " + MAX_CHARACTERS + " characters");
    }
    int count = text.read(target, offset, length);
    characters += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
