package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Interpolates a missing row from the two rows above it and the two below, by a cubic. Where one
 * diagonal matches clearly better than the other directions it gives half the result, and where it
 * matches far better, all of it.
 */
public record Directions(int width) implements Kernel {
  /** How far to each side a pixel looks. */
  public static final int REACH = 2;

  /** How much worse the other directions must be than the best diagonal for it to count. */
  public static final int CLEAR = 12;

  /** How much worse than four times its mismatch they must be for it to count alone. */
  public static final int CERTAIN = 24;

  /** The 64ths of the result from each pixel that a clear diagonal replaces. */
  public static final short FIRST = 16;

  /** The same for the near pixels that only a certain one replaces. */
  public static final short NEAR = 21;

  /** The same for the far ones. */
  public static final short FAR = -5;

  @Override
  public void run(Rows rows, int y) {
    run(rows, 0, width);
  }

  /** Computes the columns from {@code first} up to, not including, {@code end}. */
  public void run(Rows rows, int first, int end) {
    for (int x = first; x < end; x++) {
      int rising = mismatch(rows, x, 1);
      int falling = mismatch(rows, x, -1);
      int lean = rising < falling ? 1 : -1;
      int best = Math.min(rising, falling);
      int rival = Math.min(mismatch(rows, x, 0), Math.max(rising, falling));
      int diagonal = at(rows, 1, x + lean) + at(rows, 2, x - lean);
      int near = at(rows, 1, x) + at(rows, 2, x);
      int sum = FIRST * (rival > best + CLEAR ? diagonal : near);
      sum +=
          rival > 4 * best + CERTAIN
              ? (NEAR + FAR) * diagonal
              : NEAR * near + FAR * (at(rows, 0, x) + at(rows, 3, x));
      rows.memory()[rows.out()[0] + x] = (byte) Math.min(Math.max((sum + 32) >> 6, 0), 255);
    }
  }

  /** How badly three pixels above match three below, along a direction; at most 255. */
  private int mismatch(Rows rows, int x, int lean) {
    return Math.min(
        255,
        Math.abs(at(rows, 1, x + lean - 1) - at(rows, 2, x - lean - 1))
            + Math.abs(at(rows, 1, x + lean) - at(rows, 2, x - lean))
            + Math.abs(at(rows, 1, x + lean + 1) - at(rows, 2, x - lean + 1)));
  }

  private int at(Rows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
