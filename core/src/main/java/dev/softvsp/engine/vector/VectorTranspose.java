package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Interleaves 64 rows as three rounds of four-way merges, a cache-sized tile at a time. */
record VectorTranspose(Transpose twin) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int spare = rows.out()[1];
    for (int x = 0; x < twin.width(); x += Transpose.TILE) {
      int out = rows.out()[0] + x * Transpose.STRIP;
      int run = 4 * Transpose.TILE;
      for (int i = 0; i < 16; i++) {
        VectorInterleaving.merge4(
            memory,
            in[i] + x,
            in[i + 16] + x,
            in[i + 32] + x,
            in[i + 48] + x,
            out + i * run,
            run / 4);
      }
      for (int i = 0; i < 4; i++) {
        merge(memory, out + i * run, 4 * run, spare + 4 * i * run, run);
      }
      merge(memory, spare, 4 * run, out, 4 * run);
    }
  }

  private static void merge(byte[] memory, int in, int apart, int out, int width) {
    VectorInterleaving.merge4(memory, in, in + apart, in + 2 * apart, in + 3 * apart, out, width);
  }
}
