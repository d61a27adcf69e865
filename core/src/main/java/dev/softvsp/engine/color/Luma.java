package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Weights R, G and B into luma with one 16-bit product each, half as many as a {@link Dot} takes.
 * Red's and blue's weights are in 512ths, since they are small enough; green's and the bias are in
 * 256ths. Nine results in ten equal the rounded real one, and none is further than 1 from it.
 */
public record Luma(int width, int red, int green, int blue, int bias) implements Kernel {
  static Luma approximating(int width, double[] real, double offset) {
    int green = (int) Math.round(256 * real[1]);
    int red = (int) Math.round(512 * real[0]);
    int blue = (int) Math.round(512 * real[2]);
    // The bias makes the result right at mid-grey, whatever the weights lost.
    double shortfall = 256 * (real[0] + real[1] + real[2]) - green - (red + blue) / 2.0;
    return new Luma(width, red, green, blue, (int) (256 * (offset + 0.5) + 128 * shortfall));
  }

  byte of(byte r, byte g, byte b) {
    return (byte)
        (((((r & 0xFF) * red + (b & 0xFF) * blue) >> 1) + (g & 0xFF) * green + bias) >> 8);
  }

  @Override
  public void run(Rows rows, int y) {
    run(rows, rows.in()[0], rows.in()[1], rows.in()[2], 1);
  }

  void run(Rows rows, int reds, int greens, int blues, int step) {
    byte[] memory = rows.memory();
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      memory[out + x] =
          of(memory[reds + x * step], memory[greens + x * step], memory[blues + x * step]);
    }
  }
}
