package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/** The mean of two rows, rounded up: a fast case of {@link MixRows}. */
public record Mean(int width) implements InPlaceKernel {
  /** The mean of two lines of one size. */
  public static Line of(Line upper, Line lower) {
    return Line.computed(new Mean(upper.width()), upper.width(), List.of(upper, lower));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    average(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void average(byte[] memory, int[] in, int[] out, int count) {
    int upper = in[0];
    int lower = in[1];
    for (int i = 0; i < count; i++) {
      int a = Swar.get(memory, upper + 4 * i);
      int b = Swar.get(memory, lower + 4 * i);
      // (a + b + 1) / 2 in each byte, computed so that nothing carries between bytes.
      out[i] = (a | b) - (((a ^ b) >>> 1) & Swar.LOW_SEVEN_BITS);
    }
  }
}
