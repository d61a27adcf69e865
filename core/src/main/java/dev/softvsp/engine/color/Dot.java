package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * One row of a colour matrix: the dot product of three channels with weights, plus a bias. Weights
 * have 14 fraction bits and each product keeps 6, which lets vector code work in 16-bit lanes and
 * still be within 0.05 of the real result.
 */
public record Dot(int width, int[] weights, int bias) implements InPlaceKernel {
  /** The fraction bits of a product, and of the bias. */
  public static final int FRACTION = 6;

  /** The fraction bits that a product drops. */
  public static final int DROPPED = 8;

  static Dot approximating(int width, double[] real, double offset) {
    int[] weights = new int[3];
    double bias = (offset + 0.5) * (1 << FRACTION);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (int) Math.round(real[i] * (1 << (FRACTION + DROPPED)));
      // Makes the result right at mid-scale, whatever the weight's error and the bits dropped.
      bias += 128 * real[i] * (1 << FRACTION) - 128.0 * weights[i] / (1 << DROPPED);
      bias += weights[i] % (1 << DROPPED) == 0 ? 0 : 0.5;
    }
    return new Dot(width, weights, (int) Math.floor(bias));
  }

  /** One sample's part of the sum. */
  static int product(int sample, int weight) {
    return (sample * weight) >> DROPPED;
  }

  /**
   * The {@link #product} of the sample in each 16-bit field. A negative one borrows from the next.
   */
  static int products(int samples, int weight) {
    return samples * (weight >> DROPPED) + Swar.odd(samples * (weight & 0xFF));
  }

  int of(int first, int second, int third) {
    return level(
        product(first, weights[0]) + product(second, weights[1]) + product(third, weights[2]));
  }

  private int level(int sum) {
    return Math.min(Math.max((sum + bias) >> FRACTION, 0), 255);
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

  private void appendPhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int first = in[0] + phase;
    int second = in[1] + phase;
    int third = in[2] + phase;
    int ofFirst = weights[0];
    int ofSecond = weights[1];
    int ofThird = weights[2];
    for (int i = 0; i < count; i++) {
      int sum =
          product(Swar.sample(memory, first + 4 * i), ofFirst)
              + product(Swar.sample(memory, second + 4 * i), ofSecond)
              + product(Swar.sample(memory, third + 4 * i), ofThird);
      out[i] = Swar.append(out[i], level(sum));
    }
  }
}
