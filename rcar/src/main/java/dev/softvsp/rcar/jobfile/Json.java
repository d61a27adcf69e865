package dev.softvsp.rcar.jobfile;

import dev.softvsp.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON into maps, lists, strings, numbers and booleans, within limits. */
final class Json {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char UNDECODABLE = 0xFFFD;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // People type job files.
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private int values;

  private Json(JsonParser parser) {
    this.parser = parser;
  }

  static @Nullable Object parse(String text) {
    if (text.length() > Limits.CHARACTERS) {
      throw new Malformed("the document is longer than " + Limits.CHARACTERS + " characters");
    }
    if (text.indexOf(UNDECODABLE) >= 0) {
      throw new Malformed("the text is neither UTF-8 nor UTF-16; save it as UTF-8");
    }
    String bare = text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bare)) {
      if (parser.nextToken() == null) {
        throw new Malformed("there is no job in it");
      }
      Object root = new Json(parser).value(1, "");
      if (parser.nextToken() != null) {
        throw new Malformed(
            "more follows the job"
                + where(parser.currentTokenLocation(), text)
                + "; a .jsonl file holds several, one a line");
      }
      return root;
    } catch (JacksonException e) {
      // Jackson's asides speak of its own settings and of a hidden source.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized as"
                      + " one| \\(consider enabling).*",
                  "")
              .replaceFirst("hexadecimal number literals.*", "put a hexadecimal number in quotes")
              .replaceFirst(", from `[^`]*`", "");
      throw new Malformed("not valid JSON" + where(e.getLocation(), text) + ": " + cause);
    }
  }

  /** Returns whether a text holds nothing but space and comments. */
  static boolean isBlank(String text) {
    try (JsonParser parser =
        FACTORY.createParser(ObjectReadContext.empty(), text.replace("\uFEFF", "").strip())) {
      return parser.nextToken() == null;
    } catch (JacksonException _) {
      return false;
    }
  }

  /** Returns an object that has no members but these. */
  static Map<?, ?> object(String path, @Nullable Object value, String kind, List<String> members) {
    if (!(value instanceof Map<?, ?> object)) {
      throw Malformed.value(
          path.isEmpty() ? "the document" : path, value, "it must be an object (" + kind + ")");
    }
    for (Object key : object.keySet()) {
      String name = key.toString();
      if (!members.contains(name)) {
        String hint = Spelling.suggestion(Malformed.brief(name), members);
        throw new Malformed(
            (path.isEmpty() ? "" : path + ".")
                + Malformed.brief(name)
                + " is not a member of "
                + kind
                + (hint.isEmpty() ? ", which has " + String.join(", ", members) : hint));
      }
    }
    return object;
  }

  /** The key is that of a member of the document itself, and empty for any other value. */
  private @Nullable Object value(int depth, String key) {
    if (++values > Limits.VALUES) {
      throw new Malformed("the document has more than " + Limits.VALUES + " values");
    }
    if (depth > Limits.DEPTH) {
      throw new Malformed("the document is nested more than " + Limits.DEPTH + " deep");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
          parser.nextToken();
          members.put(name, value(depth + 1, depth == 1 ? name : ""));
          requireRoom(key, members.size());
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(value(depth + 1, ""));
          requireRoom(key, elements.size());
        }
        yield elements;
      }
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static void requireRoom(String key, int count) {
    if (key.equals("buffers") && count > Limits.BUFFERS) {
      throw new Malformed("buffers has more than " + Limits.BUFFERS + " members");
    }
    if (key.equals("fdp") && count > Limits.FDP_ENTRIES) {
      throw new Malformed("fdp has more than " + Limits.FDP_ENTRIES + " entries");
    }
  }

  private static String where(@Nullable TokenStreamLocation location, String text) {
    if (location == null || location.getColumnNr() < 1) {
      return "";
    }
    String line = text.indexOf('\n') < 0 ? "" : "line " + location.getLineNr() + ", ";
    return " at " + line + "column " + location.getColumnNr();
  }
}
