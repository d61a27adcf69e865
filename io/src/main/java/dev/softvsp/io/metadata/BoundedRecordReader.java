package dev.softvsp.io.metadata;

import java.io.IOException;
import java.io.Reader;

/** Passes text through, and fails if one record has too many characters or keys. */
final class BoundedRecordReader extends Reader {
  /** Twice what a 640x640 RGB tensor takes, which a camera may attach to a frame. */
  static final int MAX_CHARACTERS = 1 << 24;

  private static final int MAX_KEYS = 10_000;

  private final Reader text;
  private long characters;
  private int keys;

  BoundedRecordReader(Reader text) {
    this.text = text;
  }

  void startRecord() {
    characters = 0;
    keys = 0;
  }

  void countKey() throws IOException {
    if (++keys > MAX_KEYS) {
      throw new IOException("a record has more than " + MAX_KEYS + " keys");
    }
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
