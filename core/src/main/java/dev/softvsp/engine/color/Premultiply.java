package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Samplewise;
import dev.softvsp.engine.bytes.Swar;

/** Multiplies a colour channel by alpha over 255, to the nearest value. */
public record Premultiply(int width) implements Samplewise {
  @Override
  public void computePhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int colours = in[0] + phase;
    int alphas = in[1] + phase;
    for (int i = 0; i < count; i++) {
      int colour = Swar.sample(memory, colours + 4 * i);
      int alpha = Swar.sample(memory, alphas + 4 * i);
      out[i] = Swar.append(out[i], Swar.divideBy255(colour * alpha));
    }
  }
}
