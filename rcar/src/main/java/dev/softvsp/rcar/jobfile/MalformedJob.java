package dev.softvsp.rcar.jobfile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says why a document is not a job. It is unchecked so that it can pass through lambdas; the public
 * API rethrows it as a {@link dev.softvsp.rcar.JobFormatException}.
 */
public final class MalformedJob extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_CHARACTERS = 80;

  MalformedJob(String message) {
    super(message, null, false, false);
  }

  static MalformedJob value(String path, @Nullable Object value, String rule) {
    String shown =
        switch (value) {
          case null -> "null";
          case Map<?, ?> _ -> "an object";
          case List<?> _ -> "an array";
          case String text -> '"' + brief(text) + '"';
          default -> brief(value.toString());
        };
    return new MalformedJob(path + " is " + shown + "; " + rule);
  }

  /** Shortens a user's text for an error message. */
  static String brief(String text) {
    return text.codePointCount(0, text.length()) <= SHOWN_CHARACTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "...";
  }
}
