package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Weights three channels into one. Weights have 14 fraction bits and each product keeps 6, which
 * lets vector code work in 16-bit lanes and still be within 0.05 of the real result.
 */
public record Dot(int width, int[] weights, int bias) implements Kernel {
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
  static int product(byte sample, int weight) {
    return ((sample & 0xFF) * weight) >> DROPPED;
  }

  int of(byte first, byte second, byte third) {
    int sum = product(first, weights[0]) + product(second, weights[1]) + product(third, weights[2]);
    return Math.min(Math.max((sum + bias) >> FRACTION, 0), 255);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int first = rows.in()[0];
    int second = rows.in()[1];
    int third = rows.in()[2];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      memory[out + x] = (byte) of(memory[first + x], memory[second + x], memory[third + x]);
    }
  }
}
