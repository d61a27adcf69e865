package dev.softvsp.io.tuning;

import dev.softvsp.io.file.ErrorMessages;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON value, with the path that names it in an error.
 *
 * @param value a map, a list, a double or a string; null if the member is absent
 */
record TuningValue(String path, @Nullable Object value) {
  /** Some forty times the largest file that libcamera ships. */
  private static final int MAX_CHARACTERS = 4 << 20;

  private static final int MAX_DEPTH = 32;

  // libcamera reads these files as YAML, and some that it ships rely on that.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxDocumentLength(MAX_CHARACTERS)
                  .build())
          .build();

  static TuningValue parse(Reader text) throws IOException {
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
      return new TuningValue("", parser.nextToken() == null ? null : read(parser));
    } catch (StreamConstraintsException e) {
      throw new IOException(
          "a tuning file has at most 4 MiB, and nests at most " + MAX_DEPTH + " levels deep", e);
    } catch (JacksonException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
      throw new IOException(line + ErrorMessages.unreadableJson(e.getOriginalMessage()), e);
    }
  }

  private static Object read(JsonParser parser) {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, Object> members = new HashMap<>();
      for (String name = parser.nextName(); name != null; name = parser.nextName()) {
        parser.nextToken();
        members.put(name, read(parser));
      }
      return members;
    }
    if (parser.isExpectedStartArrayToken()) {
      List<Object> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(read(parser));
      }
      return elements;
    }
    return parser.currentToken().isNumeric() ? parser.getDoubleValue() : parser.getString();
  }

  boolean exists() {
    return value != null;
  }

  TuningValue get(String name) {
    return new TuningValue(
        path.isEmpty() ? name : path + "." + name,
        value instanceof Map<?, ?> members ? members.get(name) : null);
  }

  /** The elements of an array; none if it is absent. */
  List<TuningValue> elements() throws IOException {
    if (value instanceof List<?> list) {
      return list.stream().map(element -> new TuningValue(path, element)).toList();
    }
    if (exists()) {
      throw mustBe("an array");
    }
    return List.of();
  }

  double number(double least, double most) throws IOException {
    if (value instanceof Double number && number >= least && number <= most) {
      return number;
    }
    throw mustBe("from " + plain(least) + " to " + plain(most));
  }

  double numberOr(double usual, double least, double most) throws IOException {
    return exists() ? number(least, most) : usual;
  }

  /** The numbers of an array, or of an array of arrays. */
  double[] numbers(double least, double most) throws IOException {
    List<TuningValue> all = new ArrayList<>();
    for (TuningValue element : elements()) {
      all.addAll(element.value instanceof List ? element.elements() : List.of(element));
    }
    double[] numbers = new double[all.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = all.get(i).number(least, most);
    }
    return numbers;
  }

  IOException mustBe(String what) {
    return new IOException(path + " must be " + what);
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }
}
