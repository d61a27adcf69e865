package dev.softvsp.engine.detail;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds five bands of detail to each pixel, each weighted and limited: diagonal, near across, near
 * down, far across and far down. The inputs are five rows, centred on this one.
 */
public record Unsharp(int width, int[] weights, int[] limits) implements Kernel {
  /** The fraction bits of weights and limits. */
  public static final int FRACTION = 12;

  /** How far the filter looks. */
  public static final int REACH = 2;

  static Line apply(Line line, int[] weights, int[] limits, boolean fields) {
    if (line.constant() != Line.VARIES) {
      return line;
    }
    List<Line> rows = new ArrayList<>();
    for (int distance = -REACH; distance <= REACH; distance++) {
      rows.add(fields ? line.shiftedInField(distance) : line.shifted(distance));
    }
    return Line.computed(new Unsharp(line.width(), weights, limits), line.width(), rows);
  }

  @Override
  public void run(Rows rows, int y) {
    run(rows, 0, width);
  }

  /** Computes the columns from {@code first} up to, not including, {@code end}. */
  public void run(Rows rows, int first, int end) {
    for (int x = first; x < end; x++) {
      int twice = 2 * at(rows, 2, x);
      int corners =
          at(rows, 1, x - 1) + at(rows, 1, x + 1) + at(rows, 3, x - 1) + at(rows, 3, x + 1);
      int change =
          band(0, twice - (corners >> 1))
              + band(1, twice - at(rows, 2, x - 1) - at(rows, 2, x + 1))
              + band(2, twice - at(rows, 1, x) - at(rows, 3, x))
              + band(3, twice - at(rows, 2, x - 2) - at(rows, 2, x + 2))
              + band(4, twice - at(rows, 0, x) - at(rows, 4, x));
      int value = twice / 2 + ((change + (1 << (FRACTION - 1))) >> FRACTION);
      rows.memory()[rows.out()[0] + x] = (byte) Math.min(Math.max(value, 0), 255);
    }
  }

  private int band(int band, int detail) {
    return Math.min(Math.max(detail * weights[band], -limits[band]), limits[band]);
  }

  private int at(Rows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
