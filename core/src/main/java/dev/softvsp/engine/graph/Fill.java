package dev.softvsp.engine.graph;

import java.util.Arrays;

/** Sets all of row {@code y} to {@code values[y]}. */
public record Fill(int width, byte[] values) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    Arrays.fill(rows.memory(), rows.out()[0], rows.out()[0] + width, values[y]);
  }
}
