package dev.softvsp.io.table;

import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.NumberedLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The words of a line that is more than a comment. */
record CubeLine(List<String> words, NumberedLines text) {
  /** Includes the no-break space of text copied from the web, and DOS's end-of-file character. */
  private static final String SPACES = " \t\f\u00A0\u001A";

  private static final double LARGEST = 1e9;

  /** Returns the next such line, or null at the end. */
  static @Nullable CubeLine next(NumberedLines text) throws IOException {
    for (String line = text.read(); line != null; line = text.read()) {
      int comment = line.indexOf('#');
      StringTokenizer tokens =
          new StringTokenizer(comment < 0 ? line : line.substring(0, comment), SPACES);
      List<String> words = new ArrayList<>();
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
      if (!words.isEmpty()) {
        return new CubeLine(words, text);
      }
    }
    return null;
  }

  String first() {
    return words.getFirst();
  }

  boolean isRow() {
    return "0123456789+-.".indexOf(first().charAt(0)) >= 0;
  }

  /** Returns the numbers after a keyword. */
  List<Double> arguments(int count) throws IOException {
    return numbers(1, count, first());
  }

  /** Returns a row's red, green and blue. */
  List<Double> row() throws IOException {
    return numbers(0, 3, "a row");
  }

  /** Returns the size after a keyword. */
  int size(int most) throws IOException {
    double size = arguments(1).getFirst();
    if (size < 2 || size > most || size != Math.rint(size)) {
      throw text.fault(
          first()
              + " is "
              + ErrorMessages.quote(words.getLast())
              + "; it must be from 2 to "
              + most);
    }
    return (int) size;
  }

  private List<Double> numbers(int from, int count, String owner) throws IOException {
    if (words.size() - from != count) {
      String needed = count == 1 ? "1 number" : count + " numbers";
      throw text.fault(owner + " needs " + needed + ", but has " + (words.size() - from));
    }
    List<Double> numbers = new ArrayList<>(count);
    for (String word : words.subList(from, words.size())) {
      numbers.add(number(word));
    }
    return numbers;
  }

  private double number(String word) throws IOException {
    try {
      double value = Double.parseDouble(word);
      // Java also takes its own literals, such as 1f and 0x1p3.
      boolean plain =
          word.indexOf('x') < 0
              && word.indexOf('X') < 0
              && !Character.isLetter(word.charAt(word.length() - 1));
      if (plain && Math.abs(value) <= LARGEST) {
        return value;
      }
    } catch (NumberFormatException _) {
      // Reported below, with the line.
    }
    String advice = word.contains(",") ? "; write a point for decimals, and no commas" : "";
    throw text.fault(
        "expected a number within a billion of 0, but found " + ErrorMessages.quote(word) + advice);
  }
}
