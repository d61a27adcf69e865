package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * The second demosaicking step: finds red and blue by interpolating their differences from green,
 * and applies the colour matrix. The inputs come from {@link FillGreen}, and are two samples wider
 * on each side. A difference is 0 at green samples, so one formula serves every place in the
 * mosaic.
 *
 * @param weights the matrix for even rows, then for odd ones. Its columns are the colour that the
 *     row has (red or blue), green, and the other colour.
 */
record FillColors(int width, float[] weights) implements Kernel {
  // The inputs.
  private static final int GREEN = 0;
  private static final int DIFFERENCE_ABOVE = 1;
  private static final int DIFFERENCE = 2;
  private static final int DIFFERENCE_BELOW = 3;

  /** The bytes by which the inputs start before the outputs. */
  private static final int MARGIN = 2 * Short.BYTES;

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int count = Math.ceilDiv(width, 2);
    // The row's own colour, green and the other colour: of the even samples, then of the odd.
    float[][] colors = rows.staging().floats(0, 6, count);
    for (int odd = 0; odd < 2; odd++) {
      int at = MARGIN + Short.BYTES * odd;
      findOwn(
          memory, in[GREEN] + at, in[DIFFERENCE] + at, colors[3 * odd], colors[3 * odd + 1], count);
      findOther(
          memory,
          in[DIFFERENCE_ABOVE] + at,
          in[DIFFERENCE_BELOW] + at,
          colors[3 * odd + 1],
          colors[3 * odd + 2],
          count);
    }
    int[] out = rows.staging().ints(0, count);
    for (int channel = 0; channel < 3; channel++) {
      for (int odd = 0; odd < 2; odd++) {
        appendChannel(
            colors[3 * odd],
            colors[3 * odd + 1],
            colors[3 * odd + 2],
            9 * (y & 1) + 3 * channel,
            out,
            count);
      }
      rows.staging().copyInts(2 * width, rows.target(channel));
    }
  }

  private static void findOwn(
      byte[] memory, int green, int here, float[] owns, float[] greens, int count) {
    for (int i = 0; i < count; i++) {
      float centre = Words.signedAt(memory, green + 4 * i);
      owns[i] = sumAround(memory, here + 4 * i) * 0.5f + centre;
      greens[i] = centre;
    }
  }

  private static void findOther(
      byte[] memory, int above, int below, float[] greens, float[] others, int count) {
    for (int i = 0; i < count; i++) {
      others[i] =
          (sumAround(memory, above + 4 * i) + sumAround(memory, below + 4 * i)) * 0.25f + greens[i];
    }
  }

  /** Weights a difference and its two neighbours 1 2 1. */
  private static int sumAround(byte[] memory, int at) {
    int withNext = Swar.get(memory, at);
    int withPrevious = Swar.get(memory, at - Short.BYTES);
    return 2 * (withPrevious >> 16) + (withPrevious << 16 >> 16) + (withNext >> 16);
  }

  private void appendChannel(
      float[] owns, float[] greens, float[] others, int firstWeight, int[] out, int count) {
    float ofOwn = weights[firstWeight];
    float ofGreen = weights[firstWeight + 1];
    float ofOther = weights[firstWeight + 2];
    for (int i = 0; i < count; i++) {
      out[i] =
          Words.append(
              out[i], Developer.clip(owns[i] * ofOwn + greens[i] * ofGreen + others[i] * ofOther));
    }
  }
}
