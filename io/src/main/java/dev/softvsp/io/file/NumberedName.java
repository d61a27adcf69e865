package dev.softvsp.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file name with {@code %04d} or {@code %d} where a frame's number goes. */
public final class NumberedName {
  /** Narrower than printf's, so that "my%20dog" and "100%done" stay plain names. */
  private static final String FIELD = "%(?:0([1-9])d|d(?!\\p{L}))";

  private static final int MAX_DIGITS = 18;

  private final Path pattern;
  private final String prefix;
  private final int digits;
  private final String suffix;

  private NumberedName(Path pattern, String prefix, int digits, String suffix) {
    this.pattern = pattern;
    this.prefix = prefix;
    this.digits = digits;
    this.suffix = suffix;
  }

  /** Returns null if the path's last part has no field for a number. */
  public static @Nullable NumberedName of(Path path) {
    String name = String.valueOf(path.getFileName());
    if (!name.contains("%")) {
      return null;
    }
    Matcher field = Pattern.compile(FIELD).matcher(name);
    if (!field.find()) {
      return null;
    }
    int digits = field.group(1) == null ? 1 : Integer.parseInt(field.group(1));
    return new NumberedName(
        path, name.substring(0, field.start()), digits, name.substring(field.end()));
  }

  /** Returns the file with this number. */
  public Path path(long number) {
    return pattern.resolveSibling(name(number));
  }

  /** Returns the files that match, in order of number, and gives notice of a gap. */
  public List<Path> existingFiles(Consumer<String> notices) throws IOException {
    long[] numbers = existingNumbers();
    if (numbers.length == 0) {
      throw new IOException("no file matches, such as " + name(0) + " or " + name(1));
    }
    long last = numbers[numbers.length - 1];
    if (last - numbers[0] >= numbers.length) {
      notices.accept(
          "the numbers have gaps: " + numbers.length + " files from " + numbers[0] + " to " + last);
    }
    return Arrays.stream(numbers).mapToObj(this::path).toList();
  }

  private long[] existingNumbers() throws IOException {
    try (Stream<Path> files = Files.list(pattern.toAbsolutePath().resolveSibling("."))) {
      return files
          .mapToLong(file -> numberOf(String.valueOf(file.getFileName())))
          .filter(number -> number >= 0)
          .sorted()
          .toArray();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String name(long number) {
    String text = Long.toString(number);
    return prefix + "0".repeat(Math.max(0, digits - text.length())) + text + suffix;
  }

  private long numberOf(String name) {
    int length = name.length() - prefix.length() - suffix.length();
    if (length < 1 || length > MAX_DIGITS) {
      return -1;
    }
    String field = name.substring(prefix.length(), prefix.length() + length);
    if (!field.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return -1;
    }
    long number = Long.parseLong(field);
    return name(number).equals(name) ? number : -1;
  }
}
