package dev.softvsp.engine.detail;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * An unsharp mask. It adds five bands of detail to each pixel, each with its own weight and limit.
 * A band is the pixel's difference from its neighbours in one direction and at one distance.
 */
record Unsharp(int width, int[] weights, int[] limits) implements Kernel {
  // The inputs.
  private static final int FAR_ABOVE = 0;
  private static final int ABOVE = 1;
  private static final int CENTRE = 2;
  private static final int BELOW = 3;
  private static final int FAR_BELOW = 4;

  // The bands, as indexes into the weights and limits.
  private static final int DIAGONAL = 0;
  private static final int NEAR_ACROSS = 1;
  private static final int NEAR_DOWN = 2;
  private static final int FAR_ACROSS = 3;
  private static final int FAR_DOWN = 4;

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
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] changes = rows.staging().ints(1, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      int centre = in[CENTRE] + phase;
      startWithCorners(memory, centre, in[ABOVE] + phase, in[BELOW] + phase, changes, count);
      addBand(memory, NEAR_ACROSS, centre, centre - 1, centre + 1, changes, count);
      addBand(memory, NEAR_DOWN, centre, in[ABOVE] + phase, in[BELOW] + phase, changes, count);
      addBand(memory, FAR_ACROSS, centre, centre - 2, centre + 2, changes, count);
      addBand(
          memory, FAR_DOWN, centre, in[FAR_ABOVE] + phase, in[FAR_BELOW] + phase, changes, count);
      appendLevels(memory, centre, changes, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
    int edge = Math.min(REACH, width);
    redoEdge(rows, 0, edge);
    redoEdge(rows, width - edge, width);
  }

  private void startWithCorners(
      byte[] memory, int centre, int above, int below, int[] changes, int count) {
    int weight = weights[DIAGONAL];
    int limit = limits[DIAGONAL];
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
  private void redoEdge(KernelRows rows, int first, int end) {

    for (int x = first; x < end; x++) {
      int twice = 2 * at(rows, CENTRE, x);
      int corners =
          at(rows, ABOVE, x - 1)
              + at(rows, ABOVE, x + 1)
              + at(rows, BELOW, x - 1)
              + at(rows, BELOW, x + 1);
      int change =
          band(DIAGONAL, twice - (corners >> 1))
              + band(NEAR_ACROSS, twice - at(rows, CENTRE, x - 1) - at(rows, CENTRE, x + 1))
              + band(NEAR_DOWN, twice - at(rows, ABOVE, x) - at(rows, BELOW, x))
              + band(FAR_ACROSS, twice - at(rows, CENTRE, x - 2) - at(rows, CENTRE, x + 2))
              + band(FAR_DOWN, twice - at(rows, FAR_ABOVE, x) - at(rows, FAR_BELOW, x));
      rows.memory()[rows.out()[0] + x] = (byte) level(twice / 2, change);
    }
  }

  private int band(int band, int detail) {
    return limited(detail * weights[band], limits[band]);
  }

  private int at(KernelRows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
