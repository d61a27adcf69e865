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
          // Job files are written by hand, so allow comments and trailing commas.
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
    if (text.length() > JobLimits.CHARACTERS) {
      throw new MalformedJob("the document is longer than " + JobLimits.CHARACTERS + " characters");
    }
    if (text.indexOf(UNDECODABLE) >= 0) {
      throw new MalformedJob("the text is neither UTF-8 nor UTF-16; save it as UTF-8");
    }
    String bare = text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bare)) {
      if (parser.nextToken() == null) {
        throw new MalformedJob("there is no job in it");
      }
      Object root = new Json(parser).value(1, "");
      if (parser.nextToken() != null) {
        throw new MalformedJob(
            "more follows the job"
                + where(parser.currentTokenLocation(), text)
                + "; a .jsonl file holds several, one a line");
      }
      return root;
    } catch (JacksonException e) {
      // Remove the parts of Jackson's message about its own settings, which a user cannot change.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized as"
                      + " one| \\(consider enabling).*",
                  "")
              .replaceFirst("hexadecimal number literals.*", "put a hexadecimal number in quotes")
              .replaceFirst(", from `[^`]*`", "");
      throw new MalformedJob("not valid JSON" + where(e.getLocation(), text) + ": " + cause);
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

  /** Returns a value as a JSON object, after checking that it has no members other than these. */
  static Map<?, ?> object(String path, @Nullable Object value, String kind, List<String> members) {
    if (!(value instanceof Map<?, ?> object)) {
      throw MalformedJob.value(
          path.isEmpty() ? "the document" : path, value, "it must be an object (" + kind + ")");
    }
    for (Object key : object.keySet()) {
      String name = key.toString();
      if (!members.contains(name)) {
        String hint = Spelling.suggestion(MalformedJob.brief(name), members);
        throw new MalformedJob(
            (path.isEmpty() ? "" : path + ".")
                + MalformedJob.brief(name)
                + " is not a member of "
                + kind
                + (hint.isEmpty() ? ", which has " + String.join(", ", members) : hint));
      }
    }
    return object;
  }

  /**
   * Reads the value at the current token.
   *
   * @param key the value's name if it is a top-level member, some of which have a size limit, or
   *     else empty
   */
  private @Nullable Object value(int depth, String key) {
    if (++values > JobLimits.VALUES) {
      throw new MalformedJob("the document has more than " + JobLimits.VALUES + " values");
    }
    if (depth > JobLimits.DEPTH) {
      throw new MalformedJob("the document is nested more than " + JobLimits.DEPTH + " deep");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
          parser.nextToken();
          members.put(name, value(depth + 1, depth == 1 ? name : ""));
          requireWithinLimit(key, members.size());
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(value(depth + 1, ""));
          requireWithinLimit(key, elements.size());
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

  private static void requireWithinLimit(String key, int count) {
    if (key.equals("buffers") && count > JobLimits.BUFFERS) {
      throw new MalformedJob("buffers has more than " + JobLimits.BUFFERS + " members");
    }
    if (key.equals("fdp") && count > JobLimits.FDP_ENTRIES) {
      throw new MalformedJob("fdp has more than " + JobLimits.FDP_ENTRIES + " entries");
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
