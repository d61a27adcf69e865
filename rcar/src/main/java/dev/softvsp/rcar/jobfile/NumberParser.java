package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.text.Spelling;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the forms that a number may take in a job file: an integer, a hexadecimal string,
 * constants joined by {@code |}, or a buffer's name with an optional {@code +offset}.
 */
final class NumberParser {
  private static final Pattern LITERAL =
      Pattern.compile("0[xX]\\p{XDigit}{1,64}|0|[1-9][0-9]{0,63}");

  /** Longer names get no "did you mean": comparing one with every buffer's name would be slow. */
  private static final int MAX_SUGGESTION_LENGTH = 40;

  private NumberParser() {}

  static long number(String path, @Nullable Object value, CType type) {
    BigInteger number =
        switch (value) {
          case BigInteger integer -> integer;
          case String text -> terms(path, text);
          case null, default ->
              throw MalformedJob.value(
                  path, value, "it must be an integer, a \"0x\" string or a constant's name");
        };
    return requireInRange(path, value, number, type);
  }

  static long address(String path, @Nullable Object value, CType type, Map<String, Long> buffers) {
    if (!(value instanceof String text)) {
      return value == null ? 0 : number(path, value, type);
    }
    int plus = buffers.containsKey(text) ? -1 : text.lastIndexOf('+');
    String name = plus < 0 ? text : text.substring(0, plus).strip();
    Long start = buffers.get(name);
    if (start == null) {
      if (literal(text).isPresent()) {
        return number(path, value, type);
      }
      throw MalformedJob.value(
          path,
          value,
          "buffers has no \""
              + MalformedJob.brief(name)
              + '"'
              + (name.length() > MAX_SUGGESTION_LENGTH
                  ? ""
                  : Spelling.suggestion(name, buffers.keySet())));
    }
    BigInteger offset =
        plus < 0
            ? BigInteger.ZERO
            : literal(text.substring(plus + 1))
                .orElseThrow(
                    () -> MalformedJob.value(path, value, "a number of bytes must follow the +"));
    return requireInRange(path, value, offset.add(BigInteger.valueOf(start)), type);
  }

  private static BigInteger terms(String path, String text) {
    if (text.length() > JobLimits.NUMBER_CHARACTERS) {
      throw MalformedJob.value(
          path, text, "a number may have " + JobLimits.NUMBER_CHARACTERS + " characters");
    }
    BigInteger bits = BigInteger.ZERO;
    for (String term : text.split("\\|", -1)) {
      String name = term.strip();
      Long constant = Constants.all().get(name);
      bits =
          bits.or(
              constant != null
                  ? BigInteger.valueOf(constant)
                  : literal(name).orElseThrow(() -> unknown(path, text, name)));
    }
    return bits;
  }

  private static MalformedJob unknown(String path, String text, String name) {
    String what = name.equals(text) ? "that" : '"' + MalformedJob.brief(name) + '"';
    return MalformedJob.value(path, text, what + " is not a constant" + suggestConstant(name));
  }

  /**
   * Suggests a constant for an unknown name. Besides misspellings, it finds names with words
   * reordered or left out, since Renesas's manual prints several that way.
   */
  private static String suggestConstant(String name) {
    String misspelt = Spelling.suggestion(MalformedJob.brief(name), Constants.all().keySet());
    List<String> typed = words(MalformedJob.brief(name).toUpperCase(Locale.ROOT));
    return Constants.all().keySet().stream()
        .filter(constant -> misspelt.isEmpty() && words(constant).containsAll(typed))
        .min(Comparator.comparingInt(String::length))
        .map(constant -> "; did you mean " + constant + "?")
        .orElse(misspelt);
  }

  private static List<String> words(String name) {
    return List.of(name.split("_", -1));
  }

  private static Optional<BigInteger> literal(String text) {
    String digits = text.strip();
    if (!LITERAL.matcher(digits).matches()) {
      return Optional.empty();
    }
    boolean hex = digits.length() > 1 && digits.charAt(0) == '0';
    return Optional.of(hex ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits));
  }

  private static long requireInRange(
      String path, @Nullable Object value, BigInteger number, CType type) {
    int bits = Byte.SIZE * type.bytes();
    if (number.signum() < 0 || number.bitLength() > bits) {
      throw MalformedJob.value(
          path,
          value,
          "its type, "
              + type.cName()
              + ", holds 0 to "
              + Long.toUnsignedString(-1L >>> (Long.SIZE - bits)));
    }
    return number.longValue();
  }
}
