package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parts interleaved bytes into lines, and back. Merging what was just split costs nothing. */
public final class Interleaving {
  private Interleaving() {}

  /** Gives {@code ways} lines; line {@code i} has bytes {@code i}, {@code i + ways} and so on. */
  public static List<Line> split(Line line, int ways) {
    if (ways == 1) {
      return List.of(line);
    }
    int width = line.width() / ways;
    Kernel kernel =
        switch (ways) {
          case 2 -> new Split2(width);
          case 3 -> new Split3(width);
          case 4 -> new Split4(width);
          default -> throw new IllegalArgumentException("cannot split " + ways + " ways");
        };
    int[] widths = new int[ways];
    Arrays.fill(widths, width);
    return new Stage.Compute(kernel, List.of(line), widths).outputs();
  }

  /** The inverse of {@link #split}. */
  public static Line merge(List<Line> lines) {
    Line whole = lines.size() == 1 ? lines.getFirst() : unsplit(lines);
    if (whole != null) {
      return whole;
    }
    int width = lines.getFirst().width();
    Kernel kernel =
        switch (lines.size()) {
          case 2 -> new Merge2(width);
          case 3 -> new Merge3(width);
          case 4 -> new Merge4(width);
          default -> throw new IllegalArgumentException("cannot merge " + lines.size() + " ways");
        };
    return Line.computed(kernel, width * lines.size(), lines);
  }

  /** The line of which these are all the parts, in order, or null if there is none. */
  public static @Nullable Line unsplit(List<Line> lines) {
    Line first = lines.getFirst();
    if (!(first.kernel() instanceof Split) || first.stage().outputCount() != lines.size()) {
      return null;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).output() != i || !lines.get(i).isSiblingOf(first)) {
        return null;
      }
    }
    return first.upstream(0, lines.size());
  }

  /**
   * Deals one row out to the outputs. Each count is a type, because vector code differs for each.
   */
  public sealed interface Split extends Kernel {
    /** The width of each output. */
    int width();

    @Override
    default void run(Rows rows, int y) {
      byte[] memory = rows.memory();
      int ways = rows.out().length;
      int width = width();
      for (int part = 0; part < ways; part++) {
        int in = rows.in()[0] + part;
        int out = rows.out()[part];
        for (int x = 0; x < width; x++) {
          memory[out + x] = memory[in + x * ways];
        }
      }
    }
  }

  /** Takes a byte from each input in turn. */
  public sealed interface Merge extends Kernel {
    /** The width of each input. */
    int width();

    @Override
    default void run(Rows rows, int y) {
      byte[] memory = rows.memory();
      int ways = rows.in().length;
      int width = width();
      for (int part = 0; part < ways; part++) {
        int in = rows.in()[part];
        int out = rows.out()[0] + part;
        for (int x = 0; x < width; x++) {
          memory[out + x * ways] = memory[in + x];
        }
      }
    }
  }

  /** Splits pairs. */
  public record Split2(int width) implements Split {}

  /** Splits threes. */
  public record Split3(int width) implements Split {}

  /** Splits fours. */
  public record Split4(int width) implements Split {}

  /** Merges two lines. */
  public record Merge2(int width) implements Merge {}

  /** Merges three lines. */
  public record Merge3(int width) implements Merge {}

  /** Merges four lines. */
  public record Merge4(int width) implements Merge {}
}
