package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Filters three rows with weights 1 2 1. It averages twice in bytes, and so needs no
 * multiplication.
 *
 * @param roundsUp whether a result that lies half way between two levels takes the higher
 */
public record Smooth(int width, boolean roundsUp) implements InPlaceKernel {
  static Line of(Line before, Line centre, Line after, boolean roundsUp) {
    return centre.constant() != Line.VARIES
            && before.constant() == centre.constant()
            && after.constant() == centre.constant()
        ? centre
        : Line.computed(
            new Smooth(centre.width(), roundsUp), centre.width(), List.of(before, centre, after));
  }

  /** What to subtract from each byte whose result is a tie: 0 to round up, 1 to round down. */
  public int ties() {
    return roundsUp ? 0 : Swar.ALL_BYTES;
  }

  @Override
  public void run(KernelRows rows, int y) {

    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    smooth(rows.input(), rows.in(), ties(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void smooth(byte[] memory, int[] in, int ties, int[] out, int count) {
    int befores = in[0];
    int centres = in[1];
    int afters = in[2];
    for (int i = 0; i < count; i++) {
      int before = Swar.get(memory, befores + 4 * i);
      int centre = Swar.get(memory, centres + 4 * i);
      int after = Swar.get(memory, afters + 4 * i);
      // The sides' mean rounds down and the second mean up, which together round to the nearest.
      int outer = before ^ after;
      int sides = (before & after) + ((outer >>> 1) & Swar.LOW_SEVEN_BITS);
      int inner = sides ^ centre;
      out[i] = (sides | centre) - ((inner >>> 1) & Swar.LOW_SEVEN_BITS) - (inner & ~outer & ties);
    }
  }
}
