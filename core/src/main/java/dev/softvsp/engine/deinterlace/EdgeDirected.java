package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Edge-directed interpolation of a missing row. By default it is a vertical cubic through the two
 * rows above and the two below. Where one diagonal matches <em>clearly</em> better than the other
 * directions it gives half the result, and where the match is <em>certain</em>, all of it.
 */
public record EdgeDirected(int width) implements Kernel {
  // The inputs.
  public static final int FAR_ABOVE = 0;
  public static final int ABOVE = 1;
  public static final int BELOW = 2;
  public static final int FAR_BELOW = 3;

  /** How far to each side a pixel looks. */
  public static final int REACH = 2;

  /** A diagonal is clear if both other directions' mismatches exceed its own by more than this. */
  public static final int CLEAR = 12;

  /** A diagonal is certain if they exceed four times its own by more than this. */
  public static final int CERTAIN = 24;

  /**
   * The weight, in 64ths, of each of two pixels: those on a clear diagonal, else those above and
   * below.
   */
  public static final short FIRST = 16;

  /** The further weight of the pixels just above and below, or of those on a certain diagonal. */
  public static final short NEAR = 21;

  /** The weight of the pixels in the outer rows, or of those on a certain diagonal. */
  public static final short FAR = -5;

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] rising = rows.staging().ints(1, count);
    int[] falling = rows.staging().ints(2, count);
    int[] straight = rows.staging().ints(3, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      int above = in[ABOVE] + phase;
      int below = in[BELOW] + phase;
      findMismatches(memory, above + 1, below - 1, rising, count);
      findMismatches(memory, above - 1, below + 1, falling, count);
      findMismatches(memory, above, below, straight, count);
      chooseDirections(rising, falling, straight, count);
      findDiagonals(memory, above, below, rising, count);
      sumFirst(memory, above, below, rising, falling, count);
      sumRest(memory, in, phase, rising, straight, count);
      appendLevels(falling, straight, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
    redoEdges(rows);
  }

  private static void findMismatches(byte[] memory, int above, int below, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.gap(memory, above + 4 * i, below + 4 * i);
    }
    addGaps(memory, above - 1, below - 1, out, count);
    addGaps(memory, above + 1, below + 1, out, count);
  }

  private static void addGaps(byte[] memory, int above, int below, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = Math.min(sums[i] + Swar.gap(memory, above + 4 * i, below + 4 * i), 255);
    }
  }

  /** Turns the mismatches into masks: of whether the diagonal rises, is clear, and is certain. */
  private static void chooseDirections(int[] rising, int[] falling, int[] straight, int count) {
    for (int i = 0; i < count; i++) {
      int up = rising[i];
      int down = falling[i];
      int best = Math.min(up, down);
      int rival = Math.min(straight[i], Math.max(up, down));
      rising[i] = Swar.isLess(up, down);
      falling[i] = Swar.isLess(best + CLEAR, rival);
      straight[i] = Swar.isLess(4 * best + CERTAIN, rival);
    }
  }

  /** Turns each mask into the sum of the diagonal's two pixels. */
  private static void findDiagonals(byte[] memory, int above, int below, int[] rises, int count) {
    for (int i = 0; i < count; i++) {
      int rising = Swar.sample(memory, above + 1 + 4 * i) + Swar.sample(memory, below - 1 + 4 * i);
      int falling = Swar.sample(memory, above - 1 + 4 * i) + Swar.sample(memory, below + 1 + 4 * i);
      rises[i] = Swar.select(rises[i], rising, falling);
    }
  }

  /** Turns each mask into the part of the sum that a clear diagonal replaces. */
  private static void sumFirst(
      byte[] memory, int above, int below, int[] diagonals, int[] clear, int count) {
    for (int i = 0; i < count; i++) {
      int near = Swar.sample(memory, above + 4 * i) + Swar.sample(memory, below + 4 * i);
      clear[i] = FIRST * Swar.select(clear[i], diagonals[i], near);
    }
  }

  /** Turns each mask into the part of the sum that a certain diagonal replaces. */
  private static void sumRest(
      byte[] memory, int[] in, int phase, int[] diagonals, int[] certain, int count) {
    int farAbove = in[FAR_ABOVE] + phase;
    int above = in[ABOVE] + phase;
    int below = in[BELOW] + phase;
    int farBelow = in[FAR_BELOW] + phase;
    for (int i = 0; i < count; i++) {
      int near = Swar.sample(memory, above + 4 * i) + Swar.sample(memory, below + 4 * i);
      int far = Swar.sample(memory, farAbove + 4 * i) + Swar.sample(memory, farBelow + 4 * i);
      certain[i] = Swar.select(certain[i], (NEAR + FAR) * diagonals[i], NEAR * near + FAR * far);
    }
  }

  private static void appendLevels(int[] first, int[] rest, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.append(out[i], level(first[i] + rest[i]));
    }
  }

  private static int level(int sum) {
    return Math.min(Math.max((sum + 32) >> 6, 0), 255);
  }

  /** Computes again the pixels that look beyond the row, with its edge repeated. */
  public void redoEdges(KernelRows rows) {
    int edge = Math.min(REACH, width);
    redoEdge(rows, 0, edge);
    redoEdge(rows, width - edge, width);
  }

  private void redoEdge(KernelRows rows, int first, int end) {

    for (int x = first; x < end; x++) {
      int rising = mismatch(rows, x, 1);
      int falling = mismatch(rows, x, -1);
      int slope = rising < falling ? 1 : -1;
      int best = Math.min(rising, falling);
      int rival = Math.min(mismatch(rows, x, 0), Math.max(rising, falling));
      int diagonal = at(rows, ABOVE, x + slope) + at(rows, BELOW, x - slope);
      int near = at(rows, ABOVE, x) + at(rows, BELOW, x);
      int sum = FIRST * (rival > best + CLEAR ? diagonal : near);
      sum +=
          rival > 4 * best + CERTAIN
              ? (NEAR + FAR) * diagonal
              : NEAR * near + FAR * (at(rows, FAR_ABOVE, x) + at(rows, FAR_BELOW, x));
      rows.memory()[rows.out()[0] + x] = (byte) level(sum);
    }
  }

  /** How badly three pixels above match three below, along a direction; at most 255. */
  private int mismatch(KernelRows rows, int x, int slope) {
    return Math.min(
        255,
        Math.abs(at(rows, ABOVE, x + slope - 1) - at(rows, BELOW, x - slope - 1))
            + Math.abs(at(rows, ABOVE, x + slope) - at(rows, BELOW, x - slope))
            + Math.abs(at(rows, ABOVE, x + slope + 1) - at(rows, BELOW, x - slope + 1)));
  }

  private int at(KernelRows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
