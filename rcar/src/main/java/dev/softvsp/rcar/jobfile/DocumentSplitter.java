package dev.softvsp.rcar.jobfile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes a job file and cuts it into documents, holding only one at a time. */
public final class DocumentSplitter implements Closeable {
  private final Reader reader;
  private final boolean byLines;
  private final char[] block = new char[8192];
  private int position;
  private int limit;
  private boolean ended;
  private boolean cut;
  private long line;

  public DocumentSplitter(InputStream bytes, boolean byLines) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(bytes);
    this.reader = new InputStreamReader(buffered, charset(buffered));
    this.byLines = byLines;
  }

  /** Tells UTF-16 by its mark, or by the zero byte in JSON's first character, which is ASCII. */
  private static Charset charset(BufferedInputStream bytes) throws IOException {
    bytes.mark(2);
    int first = bytes.read();
    int second = bytes.read();
    bytes.reset();
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return second == 0 || (first == 0xFF && second == 0xFE)
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /**
   * Returns the next document that is more than space and comments, or null. One that is too long
   * is cut just past the limit, and the rest of its line is skipped only if another is asked for.
   */
  public @Nullable String next() throws IOException {
    while (cut && fill()) {
      cut = block[position++] != '\n';
    }
    while (!ended) {
      line++;
      String text = document();
      if (text.length() > Limits.CHARACTERS || !Json.isBlank(text)) {
        return text;
      }
    }
    return null;
  }

  /** Returns the line of the last document, when there is one a line. */
  public long line() {
    return line;
  }

  private String document() throws IOException {
    StringBuilder text = new StringBuilder();
    while (fill()) {
      char next = block[position++];
      if (byLines && next == '\n') {
        return text.toString();
      }
      if (text.append(next).length() > Limits.CHARACTERS) {
        cut = byLines;
        ended = !byLines;
        return text.toString();
      }
    }
    ended = true;
    return text.toString();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = reader.read(block);
    }
    return limit > 0;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
