package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Draws four-byte premultiplied pixels over others, as a {@link WeightedSum} of each channel would.
 *
 * @param width in bytes
 */
public record OverPixels(int width, int alphaByte) implements InPlaceKernel {
  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    draw(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void draw(byte[] memory, int[] in, int[] out, int count) {
    int below = in[0];
    int above = in[1];
    for (int i = 0; i < count; i++) {
      int pixel = Swar.get(memory, below + 4 * i);
      int shown = 255 - Swar.sample(memory, above + alphaByte + 4 * i);
      out[i] = Swar.divideFieldsBy255(Swar.even(pixel) * shown, Swar.odd(pixel) * shown);
    }
    for (int i = 0; i < count; i++) {
      out[i] = Swar.addSaturating(out[i], Swar.get(memory, above + 4 * i));
    }
  }
}
