package dev.softvsp.engine.detail;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds five bands of detail to each pixel, each weighted and limited: diagonal, near across, near
 * down, far across and far down. The inputs are five rows, centred on this one.
 */
record Unsharp(int width, int[] weights, int[] limits) implements Kernel {
  /** The fraction bits of weights and limits. */
  static final int FRACTION = 12;

  /** How far the filter looks. */
  static final int REACH = 2;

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
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] changes = rows.staging().ints(1, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      int centre = in[2] + phase;
      startWithCorners(memory, centre, in[1] + phase, in[3] + phase, changes, count);
      addBand(memory, 1, centre, centre - 1, centre + 1, changes, count);
      addBand(memory, 2, centre, in[1] + phase, in[3] + phase, changes, count);
      addBand(memory, 3, centre, centre - 2, centre + 2, changes, count);
      addBand(memory, 4, centre, in[0] + phase, in[4] + phase, changes, count);
      appendLevels(memory, centre, changes, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
    int edge = Math.min(REACH, width);
    mend(rows, 0, edge);
    mend(rows, width - edge, width);
  }

  private void startWithCorners(
      byte[] memory, int centre, int above, int below, int[] changes, int count) {
    int weight = weights[0];
    int limit = limits[0];
    for (int i = 0; i < count; i++) {
      int corners =
          Swar.sample(memory, above - 1 + 4 * i)
              + Swar.sample(memory, above + 1 + 4 * i)
              + Swar.sample(memory, below - 1 + 4 * i)
              + Swar.sample(memory, below + 1 + 4 * i);
      changes[i] =
          limited((2 * Swar.sample(memory, centre + 4 * i) - (corners >> 1)) * weight, limit);
    }
  }

  private void addBand(
      byte[] memory, int band, int centre, int before, int after, int[] changes, int count) {
    int weight = weights[band];
    int limit = limits[band];
    for (int i = 0; i < count; i++) {
      int sides = Swar.sample(memory, before + 4 * i) + Swar.sample(memory, after + 4 * i);
      changes[i] += limited((2 * Swar.sample(memory, centre + 4 * i) - sides) * weight, limit);
    }
  }

  private static void appendLevels(byte[] memory, int centre, int[] changes, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.append(out[i], level(Swar.sample(memory, centre + 4 * i), changes[i]));
    }
  }

  private static int limited(int change, int limit) {
    return Math.min(Math.max(change, -limit), limit);
  }

  private static int level(int sample, int change) {
    return Math.min(Math.max(sample + ((change + (1 << (FRACTION - 1))) >> FRACTION), 0), 255);
  }

  /** Computes again the pixels that look beyond the row, with its edge repeated. */
  private void mend(Rows rows, int first, int end) {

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
      rows.memory()[rows.out()[0] + x] = (byte) level(twice / 2, change);
    }
  }

  private int band(int band, int detail) {
    return limited(detail * weights[band], limits[band]);
  }

  private int at(Rows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
