package dev.softvsp.io.metadata;

import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.NumberedLines;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines of {@code Key=value}, with a blank line after each frame. A key may lie one level
 * down, as in {@code metadata.Key}, where a top-level key wins.
 */
public final class TextRecords implements RecordParser {
  private static final Pattern FIELD = Pattern.compile("\\s*+([\\w.:]++)\\s*+=");
  private static final Pattern PARENT = Pattern.compile("\\w++(\\.|::?+)");

  /** More than any known key needs. */
  private static final int MAX_VALUE_CHARACTERS = 4096;

  private final BoundedRecordReader text;
  private final NumberedLines lines;
  private Set<MetadataKey> previousKeys = Set.of();
  private boolean started;

  /** Reads from the start of a text, which the caller closes. */
  public TextRecords(Reader characters) {
    text = new BoundedRecordReader(characters);
    lines = new NumberedLines(text, BoundedRecordReader.MAX_CHARACTERS);
  }

  @Override
  public @Nullable Map<MetadataKey, List<String>> next() throws IOException {
    text.startRecord();
    String line = lines.read();
    while (line != null && line.isBlank()) {
      line = lines.read();
    }
    if (line == null) {
      return null;
    }
    Map<MetadataKey, List<String>> fields = new EnumMap<>(MetadataKey.class);
    Map<MetadataKey, List<String>> nested = new EnumMap<>(MetadataKey.class);
    for (; line != null && !line.isBlank(); line = lines.read()) {
      // A missing line ending means truncation, except in the first record, which may be typed.
      if (lines.hasEnded() && started) {
        throw new EOFException();
      }
      add(line, fields, nested);
    }
    nested.forEach(fields::putIfAbsent);
    if (lines.hasEnded() && !fields.keySet().containsAll(previousKeys)) {
      throw new EOFException();
    }
    previousKeys = fields.keySet();
    started = true;
    return fields;
  }

  private void add(
      String line, Map<MetadataKey, List<String>> fields, Map<MetadataKey, List<String>> nested)
      throws IOException {
    text.countKey();
    Matcher field = FIELD.matcher(line);
    if (!field.lookingAt()) {
      if (lines.hasEnded() && lines.number() > 1) {
        throw new EOFException();
      }
      throw lines.fault("expected Key=value or JSON, but found " + ErrorMessages.quote(line));
    }
    String name = field.group(1);
    Matcher parent = PARENT.matcher(name);
    boolean isNested = parent.lookingAt();
    MetadataKey key = MetadataKey.named(isNested ? name.substring(parent.end()) : name);
    if (key == null) {
      return;
    }
    boolean fits = line.length() - field.end() <= MAX_VALUE_CHARACTERS;
    List<String> words = fits ? words(key, line.substring(field.end())) : List.of();
    if (isNested) {
      nested.putIfAbsent(key, words);
    } else if (fields.put(key, words) != null) {
      throw lines.fault(key + " comes twice; expected a blank line after each frame");
    }
  }

  private static List<String> words(MetadataKey key, String value) {
    String bare = value.replaceAll("[\\[\\]()]", " ").strip();
    List<String> words = List.of(bare.split("[,\\s]+"));
    // Where the locale has a decimal comma, only a comma before a space separates.
    return words.size() == key.count()
        ? words
        : List.of(bare.replaceAll("(?<=\\d),(?=\\d)", ".").split("[,\\s]+"));
  }
}
