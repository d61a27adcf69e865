package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Finds green at red and blue samples. Across and down each give an estimate, corrected by the
 * sample's own curvature as Hamilton and Adams do, and the smoother direction counts for more.
 *
 * <p>The inputs are five rows, two samples wider on each side. The outputs are green, and the
 * sample less green.
 *
 * @param firstGreen the first green column of even rows
 */
public record FillGreen(int width, int firstGreen) implements Kernel {
  /** Added to roughness, so that noise does not decide. */
  public static final float SMOOTH = 64;

  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < width; x++) {
      int own = at(rows, 2, x);
      int green = own;
      if (((x ^ y ^ firstGreen) & 1) != 0) {
        int bendAcross = 2 * own - at(rows, 2, x - 2) - at(rows, 2, x + 2);
        int bendDown = 2 * own - at(rows, 0, x) - at(rows, 4, x);
        float across = 2 * (at(rows, 2, x - 1) + at(rows, 2, x + 1)) + bendAcross;
        float down = 2 * (at(rows, 1, x) + at(rows, 3, x)) + bendDown;
        float roughAcross =
            Math.abs(at(rows, 2, x - 1) - at(rows, 2, x + 1)) + Math.abs(bendAcross) + SMOOTH;
        float roughDown = Math.abs(at(rows, 1, x) - at(rows, 3, x)) + Math.abs(bendDown) + SMOOTH;
        float share =
            roughAcross * roughAcross / (roughAcross * roughAcross + roughDown * roughDown);
        green = Developer.clip(((down - across) * share + across) * 0.25f);
      }
      Words.set(rows.memory(), rows.out()[0], x, green);
      Words.set(rows.memory(), rows.out()[1], x, own - green);
    }
  }

  private static int at(Rows rows, int row, int x) {
    return Words.get(rows.memory(), rows.in()[row], x + 2);
  }
}
