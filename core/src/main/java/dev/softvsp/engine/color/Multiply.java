package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Multiplies a channel by alpha and a weight as the VSP's input does: both in 256ths, an alpha of
 * 255 counting as 256, and rounding down once.
 */
public record Multiply(int width, int weight) implements InPlaceKernel {
  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendPhase(rows.input(), rows.in(), phase, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private void appendPhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int colours = in[0] + phase;
    int alphas = in[1] + phase;
    for (int i = 0; i < count; i++) {
      int colour = Swar.sample(memory, colours + 4 * i);
      int alpha = Swar.sample(memory, alphas + 4 * i);
      out[i] = Swar.append(out[i], (colour * weightOf(alpha) * weight) >> 16);
    }
  }

  /** The 256ths that an alpha or a ratio stands for. */
  public static int weightOf(int ratio) {
    return ratio + ((ratio + 1) >> 8);
  }
}
