package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Samplewise;
import dev.softvsp.engine.bytes.Swar;

/**
 * Multiplies a channel by alpha and a weight as the VSP's input does: both in 256ths, an alpha of
 * 255 counting as 256, and rounding down once.
 */
public record Multiply(int width, int weight) implements Samplewise {
  @Override
  public void computePhase(byte[] memory, int[] in, int phase, int[] out, int count) {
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
