package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.List;

/**
 * Scores each pixel of a missing row, for and against weaving it from the previous and next fields.
 * <em>Trust</em> is the vertical detail that interpolation would miss, and <em>doubt</em> is
 * motion. Both saturate at 255.
 */
public record MotionEvidence(int width) implements Kernel {
  // The inputs. The first three are pairs: for the current field's row above, then the one below.
  public static final int CHANGES = 0;
  public static final int DETAILS = 2;
  public static final int OWN = 4;
  public static final int KNOWN_DOUBT = 6;

  // The outputs.
  public static final int TRUST = 0;
  public static final int DOUBT = 1;

  /**
   * How many times each output repeats its edge values, as {@link MotionBlend} looks this far
   * sideways.
   */
  public static final int MARGIN = 7;

  static List<Line> of(List<Line> inputs) {
    int width = inputs.getFirst().width();
    int padded = width + 2 * MARGIN;
    return new Stage.Compute(new MotionEvidence(width), inputs, padded, padded).outputs();
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int padded = width + 2 * MARGIN;
    int count = Swar.intsIn(padded);
    int[] sums = rows.staging().ints(0, count);
    SwarBytes.findGaps(memory, in[OWN] - MARGIN, in[OWN + 1] - MARGIN, sums, count);
    add(memory, in[DETAILS] - MARGIN, sums, count);
    add(memory, in[DETAILS + 1] - MARGIN, sums, count);
    rows.staging().copyInts(padded, rows.target(TRUST));
    findSums(memory, in[CHANGES] - MARGIN, in[CHANGES + 1] - MARGIN, sums, count);
    add(memory, in[KNOWN_DOUBT] - MARGIN, sums, count);
    rows.staging().copyInts(padded, rows.target(DOUBT));
    fillMargins(rows);
  }

  private static void findSums(byte[] memory, int first, int second, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] =
          Swar.addSaturating(Swar.get(memory, first + 4 * i), Swar.get(memory, second + 4 * i));
    }
  }

  private static void add(byte[] memory, int row, int[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] = Swar.addSaturating(sums[i], Swar.get(memory, row + 4 * i));
    }
  }

  public void fillMargins(KernelRows rows) {
    byte[] memory = rows.memory();
    for (int row : rows.out()) {
      int end = row + MARGIN + width;
      Arrays.fill(memory, row, row + MARGIN, memory[row + MARGIN]);
      Arrays.fill(memory, end, end + MARGIN, memory[end - 1]);
    }
  }
}
