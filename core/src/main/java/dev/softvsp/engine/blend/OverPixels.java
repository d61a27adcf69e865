package dev.softvsp.engine.blend;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Draws four-byte premultiplied pixels over others, as a {@link Weigh} of each channel would.
 *
 * @param width in bytes
 */
public record OverPixels(int width, int alphaByte) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int below = rows.in()[0];
    int above = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      int left = ~memory[above + (x & ~3) + alphaByte] & 0xFF;
      int shown = ((memory[below + x] & 0xFF) * left + 127) / 255;
      memory[out + x] = (byte) Math.min(shown + (memory[above + x] & 0xFF), 255);
    }
  }
}
