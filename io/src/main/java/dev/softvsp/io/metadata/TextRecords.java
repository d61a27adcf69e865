package dev.softvsp.io.metadata;

import dev.softvsp.io.file.Faults;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lines of {@code Key=value}, with a blank line after each frame. */
public final class TextRecords implements Records {
  /** More than any known key needs. The rest of a line, such as a tensor, is not kept. */
  private static final int KEPT_CHARACTERS = 4096;

  private static final Pattern FIELD = Pattern.compile("(?s)[\\w.:]+\\s*=.*");

  private final Reader text;
  private Set<Key> previousKeys = Set.of();
  private boolean started;
  private boolean afterReturn;
  private boolean ended;
  private long lineNumber;

  /** Reads from the start of a text, which the caller closes. */
  public TextRecords(Reader text) {
    this.text = text;
  }

  @Override
  public @Nullable Map<Key, List<String>> next() throws IOException {
    String line = readLine();
    while (line.isEmpty() && !ended) {
      line = readLine();
    }
    if (line.isEmpty()) {
      return null;
    }
    Map<Key, List<String>> fields = new EnumMap<>(Key.class);
    for (; !line.isEmpty(); line = readLine()) {
      // A lone record may have been typed, without its last line ending.
      if (ended && started) {
        throw new EOFException();
      }
      add(line, fields);
    }
    if (ended && !fields.keySet().containsAll(previousKeys)) {
      throw new EOFException();
    }
    previousKeys = fields.keySet();
    started = true;
    return fields;
  }

  private void add(String line, Map<Key, List<String>> fields) throws IOException {
    if (!FIELD.matcher(line).matches()) {
      if (ended && lineNumber > 1) {
        throw new EOFException();
      }
      throw fault("expected Key=value or JSON, but found " + Faults.quote(line));
    }
    int equals = line.indexOf('=');
    Key key = Key.named(line.substring(0, equals).strip());
    if (key != null && fields.put(key, words(key, line.substring(equals + 1))) != null) {
      throw fault(key + " comes twice; expected a blank line after each frame");
    }
  }

  private static List<String> words(Key key, String value) {
    String bare = value.replaceAll("[\\[\\]()]", " ").strip();
    List<String> words = List.of(bare.split("[,\\s]+"));
    // Where the locale has a decimal comma, only a comma before a space separates.
    return words.size() == key.count()
        ? words
        : List.of(bare.replaceAll("(?<=\\d),(?=\\d)", ".").split("[,\\s]+"));
  }

  /** Returns the start of the next line, stripped. {@link #ended} tells that it had no ending. */
  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    int next = ended ? -1 : text.read();
    if (afterReturn && next == '\n') {
      next = text.read();
    }
    lineNumber++;
    for (; next > 0 && next != '\n' && next != '\r'; next = text.read()) {
      if (line.length() < KEPT_CHARACTERS || (next == '=' && line.length() == KEPT_CHARACTERS)) {
        line.append((char) next);
      }
    }
    if (next == 0 && lineNumber == 1) {
      throw fault("expected Key=value or JSON, but this is not text");
    }
    afterReturn = next == '\r';
    // A power cut can leave zeros at the end of a file.
    ended = next <= 0;
    return line.toString().strip();
  }

  private IOException fault(String message) {
    return new IOException("line " + lineNumber + ": " + message);
  }
}
