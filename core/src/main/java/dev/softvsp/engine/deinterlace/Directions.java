package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * Estimates a missing row from the two rows above it and the two below: straight down by a cubic,
 * and along the better diagonal. The outputs are the inputs of a {@link Share}.
 */
public record Directions(int width) implements Kernel {
  /** How far to each side a pixel looks. */
  public static final int REACH = 2;

  /** The doubt of a perfect diagonal, which keeps noise from passing for an edge. */
  public static final int NOISE = 6;

  static List<Line> of(List<Line> rows) {
    int words = 2 * rows.getFirst().width();
    return new Stage.Compute(new Directions(words / 2), rows, words, words, words, words).outputs();
  }

  @Override
  public void run(Rows rows, int y) {
    run(rows, 0, width);
  }

  /** Computes the columns from {@code first} up to, not including, {@code end}. */
  public void run(Rows rows, int first, int end) {
    byte[] memory = rows.memory();
    for (int x = first; x < end; x++) {
      int near = at(rows, 1, x) + at(rows, 2, x);
      int far = at(rows, 0, x) + at(rows, 3, x);
      int rising = mismatch(rows, x, 1);
      int falling = mismatch(rows, x, -1);
      int lean = rising < falling ? 1 : -1;
      int best = Math.min(rising, falling);
      int rival = Math.min(mismatch(rows, x, 0), Math.max(rising, falling));
      Words.set(memory, rows.out()[0], x, 8 * near + ((11 * (near - far)) >> 3));
      Words.set(memory, rows.out()[1], x, 8 * (at(rows, 1, x + lean) + at(rows, 2, x - lean)));
      Words.set(memory, rows.out()[2], x, Math.max(rival - best, 0));
      Words.set(memory, rows.out()[3], x, best + NOISE);
    }
  }

  /** How badly three pixels above match three below, along a direction. */
  private int mismatch(Rows rows, int x, int lean) {
    return Math.abs(at(rows, 1, x + lean - 1) - at(rows, 2, x - lean - 1))
        + Math.abs(at(rows, 1, x + lean) - at(rows, 2, x - lean))
        + Math.abs(at(rows, 1, x + lean + 1) - at(rows, 2, x - lean + 1));
  }

  private int at(Rows rows, int row, int x) {
    return rows.memory()[rows.in()[row] + Math.min(Math.max(x, 0), width - 1)] & 0xFF;
  }
}
