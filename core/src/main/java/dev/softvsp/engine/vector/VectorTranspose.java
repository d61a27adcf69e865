package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Interleaves 64 rows as three rounds of four-way merges, a cache-sized tile at a time. */
final class VectorTranspose implements Kernel {
  private static final int RUN = 4 * Transpose.TILE;

  private final int width;
  private final byte[] zip;

  VectorTranspose(Transpose twin) {
    width = twin.width();
    zip = Lanes.zip(twin.pixelBytes());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int spare = rows.out()[1];
    for (int x = 0; x < width; x += Transpose.TILE) {
      int out = rows.out()[0] + x * Transpose.STRIP;
      for (int i = 0; i < 16; i++) {
        VectorInterleaving.merge4(
            memory,
            zip,
            in[i] + x,
            in[i + 16] + x,
            in[i + 32] + x,
            in[i + 48] + x,
            spare + i * RUN,
            Transpose.TILE);
      }
      int middle = rows.out()[2];
      for (int i = 0; i < 4; i++) {
        merge(memory, spare + i * RUN, middle + 4 * i * RUN, RUN);
      }
      merge(memory, middle, out, 4 * RUN);
    }
  }

  private void merge(byte[] memory, int in, int out, int length) {
    VectorInterleaving.merge4(
        memory, zip, in, in + 4 * RUN, in + 8 * RUN, in + 12 * RUN, out, length);
  }
}
