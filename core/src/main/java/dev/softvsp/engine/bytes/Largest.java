package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Gives the largest of three channels. */
public record Largest(int width) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      int two = Math.max(memory[in[0] + x] & 0xFF, memory[in[1] + x] & 0xFF);
      memory[out + x] = (byte) Math.max(two, memory[in[2] + x] & 0xFF);
    }
  }
}
