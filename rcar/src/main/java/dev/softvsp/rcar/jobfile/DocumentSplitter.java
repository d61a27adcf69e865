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
  private boolean truncated;
  private long line;

  public DocumentSplitter(InputStream bytes, boolean byLines) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(bytes);
    this.reader = new InputStreamReader(buffered, charset(buffered));
    this.byLines = byLines;
  }

  /**
   * Detects UTF-16 by its byte order mark, or by the zero byte in JSON's first character, which is
   * always ASCII.
   */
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
   * Returns the next document that holds more than white space and comments, or null. A document
   * that is too long is truncated just past the limit, so that the parser refuses it. The rest of
   * its line is skipped only if another document is asked for.
   */
  public @Nullable String next() throws IOException {
    while (truncated && fill()) {
      truncated = block[position++] != '\n';
    }
    while (!ended) {
      line++;
      String text = document();
      if (text.length() > JobLimits.CHARACTERS || !Json.isBlank(text)) {
        return text;
      }
    }
    return null;
  }

  /** Returns the line number of the last document of a JSON Lines file. */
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
      if (text.append(next).length() > JobLimits.CHARACTERS) {
        truncated = byLines;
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
