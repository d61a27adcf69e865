package dev.softvsp.io.metadata;

import dev.softvsp.io.file.ErrorMessages;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads one JSON object a frame. Keys may lie one object down, where a top-level key wins. The
 * values of unknown keys are skipped, not kept.
 */
public final class JsonRecords implements RecordParser {
  private static final int MAX_TOKEN_CHARACTERS = 1 << 20;
  private static final int MAX_DEPTH = 500;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNameLength(MAX_TOKEN_CHARACTERS)
                  .maxNumberLength(MAX_TOKEN_CHARACTERS)
                  .maxStringLength(MAX_TOKEN_CHARACTERS)
                  .build())
          .build();

  private final BoundedRecordReader text;
  private final JsonObjectStream objects;
  private final JsonParser parser;

  /** Reads from the start of a text, which the caller closes. */
  public JsonRecords(Reader characters) {
    text = new BoundedRecordReader(characters);
    objects = new JsonObjectStream(text);
    parser = JSON.createParser(ObjectReadContext.empty(), objects);
  }

  @Override
  public @Nullable Map<MetadataKey, List<String>> next() throws IOException {
    text.startRecord();
    try {
      JsonToken start = parser.nextToken();
      if (start != null && start != JsonToken.START_OBJECT) {
        throw new IOException(line() + "expected a JSON object for each frame");
      }
      return start == null ? null : readObject();
    } catch (StreamConstraintsException e) {
      String why =
          parser.streamReadContext().getNestingDepth() >= MAX_DEPTH
              ? "the JSON nests deeper than " + MAX_DEPTH + " levels"
              : "a key or value is longer than " + MAX_TOKEN_CHARACTERS + " characters";
      throw new IOException(line() + why, e);
    } catch (JacksonException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (objects.endedInsideObject()) {
        throw new EOFException();
      }
      throw new IOException(line() + ErrorMessages.unreadableJson(e.getOriginalMessage()), e);
    }
  }

  private String line() {
    return "line " + parser.currentLocation().getLineNr() + ": ";
  }

  private Map<MetadataKey, List<String>> readObject() throws IOException {
    Map<MetadataKey, List<String>> fields = new EnumMap<>(MetadataKey.class);
    List<Map<MetadataKey, List<String>>> nested = new ArrayList<>();
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      text.countKey();
      if (parser.nextToken() == JsonToken.START_OBJECT && MetadataKey.named(name) == null) {
        nested.add(readNested());
      } else {
        readField(name, fields);
      }
    }
    // The nested object with most keys wins, as the camera's report. A smaller one may hold the
    // controls that were requested.
    nested.sort(Comparator.comparingInt(inner -> -inner.size()));
    nested.forEach(inner -> inner.forEach(fields::putIfAbsent));
    return fields;
  }

  private Map<MetadataKey, List<String>> readNested() {
    Map<MetadataKey, List<String>> fields = new EnumMap<>(MetadataKey.class);
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      readField(name, fields);
    }
    return fields;
  }

  private void readField(String name, Map<MetadataKey, List<String>> fields) {
    MetadataKey key = MetadataKey.named(name);
    if (key == null || parser.currentToken() == JsonToken.VALUE_NULL) {
      parser.skipChildren();
    } else {
      fields.put(key, readWords(key));
    }
  }

  /**
   * Flattens arrays, as a matrix may be saved in rows. At most one extra value is kept, which is
   * enough to reject the key.
   */
  private List<String> readWords(MetadataKey key) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
      if (token.isStructStart()) {
        depth++;
      } else if (token.isStructEnd()) {
        depth--;
      } else if (words.size() <= key.count()) {
        words.add(parser.getString());
      }
      if (depth == 0) {
        return words;
      }
    }
  }
}
