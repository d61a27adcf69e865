package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * As {@link FillColors} and the tone curve, for 16-bit light, whose differences from green need 17
 * bits. The inputs are the samples above, here and below, and then green likewise, all two samples
 * wider on each side. The output is three words a pixel.
 */
record FillDeepColors(int width, float[] weights, char[] curve) implements Kernel {
  private static final int MARGIN = 2;

  /** The first of the three inputs that hold green. */
  private static final int GREENS = 3;

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    float[][] differences = rows.staging().floats(0, 3, width + 2 * MARGIN);
    for (int row = 0; row < 3; row++) {
      subtract(memory, in[row], in[GREENS + row], differences[row]);
    }
    fill(memory, in[GREENS + 1], differences, 9 * (y & 1), rows.out()[0]);
  }

  private void subtract(byte[] memory, int samples, int greens, float[] differences) {
    for (int x = 0; x < width + 2 * MARGIN; x++) {
      differences[x] = Words.get(memory, samples, x) - Words.get(memory, greens, x);
    }
  }

  private void fill(byte[] memory, int greens, float[][] differences, int firstWeight, int out) {
    for (int x = 0; x < width; x++) {
      int at = x + MARGIN;
      float green = Words.get(memory, greens, at);
      float own = sumAround(differences[1], at) * 0.5f + green;
      float other = (sumAround(differences[0], at) + sumAround(differences[2], at)) * 0.25f + green;
      for (int channel = 0; channel < 3; channel++) {
        int first = firstWeight + 3 * channel;
        float light =
            own * weights[first] + green * weights[first + 1] + other * weights[first + 2];
        Words.set(memory, out, 3 * x + channel, curve[Rounding.nearest(light, curve.length - 1)]);
      }
    }
  }

  private static float sumAround(float[] differences, int at) {
    return differences[at - 1] + 2 * differences[at] + differences[at + 1];
  }
}
