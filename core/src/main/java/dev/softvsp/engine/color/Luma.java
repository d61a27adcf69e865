package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.WriteMode;
import java.util.List;

/**
 * Weights the first three bytes of four-byte pixels into luma, which needs no clamp. Weights and
 * bias have {@link #FRACTION} fraction bits, which keeps the sum within 0.02 of the real one.
 */
public record Luma(int width, int first, int second, int third, int bias) implements InPlaceKernel {
  public static final int FRACTION = 14;

  static Line apply(RgbPixels pixels, double[] rgb, double offset) {
    double one = 1 << FRACTION;
    double[] real = pixels.inOrder(rgb);
    int first = (int) Math.round(one * real[0]);
    int second = (int) Math.round(one * real[1]);
    int third = (int) Math.round(one * real[2]);
    // The bias makes the result right at mid-grey, whatever the weights lost.
    double shortfall = one * (rgb[0] + rgb[1] + rgb[2]) - (first + second + third);
    int bias = (int) (one * (offset + 0.5) + 128 * shortfall);
    return Line.computed(
        new Luma(pixels.width(), first, second, third, bias),
        pixels.width(),
        List.of(pixels.line()));
  }

  @Override
  public WriteMode writing() {
    return WriteMode.EXACTLY;
  }

  @Override
  public void run(KernelRows rows, int y) {
    int[] lumas = rows.staging().ints(0, width);
    weigh(rows.input(), rows.in()[0], lumas);
    Swar.storeBytes(lumas, width, rows.target(0));
  }

  private void weigh(byte[] memory, int in, int[] lumas) {
    for (int x = 0; x < width; x++) {
      int pixel = Swar.get(memory, in + 4 * x);
      lumas[x] =
          ((pixel & 0xFF) * first
                  + ((pixel >>> 8) & 0xFF) * second
                  + ((pixel >>> 16) & 0xFF) * third
                  + bias)
              >> FRACTION;
    }
  }
}
