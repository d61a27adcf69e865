package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Gives the distance between two ranges, or 0 where they overlap. The first two inputs are the ends
 * of one range, and the last two of the other.
 */
public record RangeGap(int width) implements InPlaceKernel {
  static Line of(Line first, Line second, Line third, Line fourth) {
    return Line.computed(
        new RangeGap(first.width()), first.width(), List.of(first, second, third, fourth));
  }

  /** The absolute difference of two lines. */
  public static Line difference(Line first, Line second) {
    return of(first, first, second, second);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendPhase(rows.input(), rows.in(), phase, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void appendPhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int first = in[0] + phase;
    int second = in[1] + phase;
    int third = in[2] + phase;
    int fourth = in[3] + phase;
    for (int i = 0; i < count; i++) {
      int a = Swar.sample(memory, first + 4 * i);
      int b = Swar.sample(memory, second + 4 * i);
      int c = Swar.sample(memory, third + 4 * i);
      int d = Swar.sample(memory, fourth + 4 * i);
      int gap = Math.max(Math.min(c, d) - Math.max(a, b), Math.min(a, b) - Math.max(c, d));
      out[i] = Swar.append(out[i], Math.max(gap, 0));
    }
  }
}
