package dev.softvsp.bench.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table whose first column holds names, and the others figures. */
public final class MarkdownTable {
  private final String title;
  private final List<String> columns;
  private boolean begun;

  public MarkdownTable(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  /** Prints a row at once. The first one brings the heading. */
  public void row(Object... cells) {
    if (!begun) {
      begun = true;
      System.out.printf("## %s%n%n", title);
      print(columns.stream());
      System.out.println("|---|" + "--:|".repeat(columns.size() - 1));
    }
    print(Arrays.stream(cells));
  }

  /** Prints the method under the table, unless it has no rows, and returns whether it has any. */
  public boolean end(String method) {
    if (begun) {
      System.out.printf("%n%s%n%n", method.strip());
    }
    return begun;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  public static String milliseconds(double value) {
    return format(value < 100 ? "%.2f ms" : "%.0f ms", value);
  }

  public static String verdict(Object target, boolean met) {
    return target + (met ? ", met" : ", **missed**");
  }

  private static void print(Stream<?> cells) {
    System.out.println(cells.map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
