package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Multiplies a channel by alpha and a weight as the VSP's input does: both in 256ths, an alpha of
 * 255 counting as 256, and rounding down once.
 */
public record Multiply(int width, int weight) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int colour = rows.in()[0];
    int alphas = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      memory[out + x] =
          (byte)
              (((memory[colour + x] & 0xFF) * weightOf(memory[alphas + x] & 0xFF) * weight) >> 16);
    }
  }

  /** The 256ths that an alpha or a ratio stands for. */
  public static int weightOf(int ratio) {
    return ratio == 255 ? 256 : ratio;
  }
}
