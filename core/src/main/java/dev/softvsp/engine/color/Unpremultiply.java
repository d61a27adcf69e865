package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Divides a colour channel by alpha over 255, rounded and clamped. Alpha 0 divides as 1. */
public record Unpremultiply(int width) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int colour = rows.in()[0];
    int alpha = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      int divisor = Math.max(1, memory[alpha + x] & 0xFF);
      memory[out + x] =
          (byte) Math.min(255, ((memory[colour + x] & 0xFF) * 255 + divisor / 2) / divisor);
    }
  }
}
