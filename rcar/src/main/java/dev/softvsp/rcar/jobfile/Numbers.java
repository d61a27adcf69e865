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

/** Reads the spellings of a number: an integer, hexadecimal, constants, or a place in a buffer. */
final class Numbers {
  private static final Pattern LITERAL =
      Pattern.compile("0[xX]\\p{XDigit}{1,64}|0|[1-9][0-9]{0,63}");

  /** Comparing a longer name with every buffer's would hold up the refusal. */
  private static final int GUESSED_CHARACTERS = 40;

  private Numbers() {}

  static long number(String path, @Nullable Object value, CType type) {
    BigInteger number =
        switch (value) {
          case BigInteger integer -> integer;
          case String text -> terms(path, text);
          case null, default ->
              throw Malformed.value(
                  path, value, "it must be an integer, a \"0x\" string or a constant's name");
        };
    return fitted(path, value, number, type);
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
      throw Malformed.value(
          path,
          value,
          "buffers has no \""
              + Malformed.brief(name)
              + '"'
              + (name.length() > GUESSED_CHARACTERS
                  ? ""
                  : Spelling.suggestion(name, buffers.keySet())));
    }
    BigInteger offset =
        plus < 0
            ? BigInteger.ZERO
            : literal(text.substring(plus + 1))
                .orElseThrow(
                    () -> Malformed.value(path, value, "a number of bytes must follow the +"));
    return fitted(path, value, offset.add(BigInteger.valueOf(start)), type);
  }

  private static BigInteger terms(String path, String text) {
    if (text.length() > Limits.NUMBER_CHARACTERS) {
      throw Malformed.value(
          path, text, "a number may have " + Limits.NUMBER_CHARACTERS + " characters");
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

  private static Malformed unknown(String path, String text, String name) {
    String what = name.equals(text) ? "that" : '"' + Malformed.brief(name) + '"';
    return Malformed.value(path, text, what + " is not a constant" + nearest(name));
  }

  /** Also finds a name with its words out of order or some left out, as the manual has several. */
  private static String nearest(String name) {
    String misspelt = Spelling.suggestion(Malformed.brief(name), Constants.all().keySet());
    List<String> typed = words(Malformed.brief(name).toUpperCase(Locale.ROOT));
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

  private static long fitted(String path, @Nullable Object value, BigInteger number, CType type) {
    int bits = 8 * type.bytes();
    if (number.signum() < 0 || number.bitLength() > bits) {
      throw Malformed.value(
          path,
          value,
          "its type, "
              + type.spelling()
              + ", holds 0 to "
              + Long.toUnsignedString(-1L >>> (64 - bits)));
    }
    return number.longValue();
  }
}
