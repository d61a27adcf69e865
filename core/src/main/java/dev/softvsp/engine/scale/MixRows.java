package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Interpolates between two rows; row {@code y} has {@code fractions[y]} 256ths of the second. */
public record MixRows(int width, int[] fractions, int bias) implements Kernel {
  static byte mix(byte first, byte second, int fraction, int bias) {
    return (byte)
        (((first & 0xFF) * (Taps.ONE - fraction) + (second & 0xFF) * fraction + bias) >> 8);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int upper = rows.in()[0];
    int lower = rows.in()[1];
    int out = rows.out()[0];
    int fraction = fractions[y];
    for (int x = 0; x < width; x++) {
      memory[out + x] = mix(memory[upper + x], memory[lower + x], fraction, bias);
    }
  }
}
