package dev.softvsp.engine.color;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Multiplies a colour channel by alpha over 255, to the nearest value. */
public record Premultiply(int width) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int colour = rows.in()[0];
    int alpha = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      memory[out + x] =
          (byte) (((memory[colour + x] & 0xFF) * (memory[alpha + x] & 0xFF) + 127) / 255);
    }
  }
}
