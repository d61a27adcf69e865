package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/** Divides a colour channel by alpha over 255, rounded and clamped. Alpha 0 divides as 1. */
public record Unpremultiply(int width) implements InPlaceKernel {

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
    int colours = in[0] + phase;
    int alphas = in[1] + phase;
    for (int i = 0; i < count; i++) {
      int colour = Swar.sample(memory, colours + 4 * i);
      int alpha = Swar.sample(memory, alphas + 4 * i);
      int divisor = Math.max(alpha, 1);
      // SIMD has no integer division. Floats are precise enough here to truncate to the same
      // result.
      float quotient = (float) (colour * 255 + (divisor >> 1)) / divisor;

      out[i] = Swar.append(out[i], Math.min((int) quotient, 255));
    }
  }
}
