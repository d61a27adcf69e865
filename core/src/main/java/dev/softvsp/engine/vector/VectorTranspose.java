package dev.softvsp.engine.vector;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Deals 64 columns as three rounds of four-way splits, a cache-sized tile at a time. */
final class VectorTranspose implements Kernel {
  private static final int TILE = Transpose.TILE;

  private final int runBytes;
  private final byte[] unzip;

  VectorTranspose(Transpose twin) {
    runBytes = twin.runBytes();
    unzip = Lanes.unzip(twin.pixelBytes());
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int quarters = rows.out()[1];
    int sixteenths = rows.out()[2];
    for (int x = 0; x < runBytes; x += TILE) {
      split(memory, rows.in()[0] + x * Transpose.STRIP, quarters, 16 * TILE, 16 * TILE);
      for (int i = 0; i < 4; i++) {
        split(memory, quarters + 16 * TILE * i, sixteenths + 4 * TILE * i, 16 * TILE, 4 * TILE);
      }
      for (int i = 0; i < 16; i++) {
        split(
            memory,
            sixteenths + 4 * TILE * i,
            rows.out()[0] + i * runBytes + x,
            16 * runBytes,
            TILE);
      }
    }
  }

  private void split(byte[] memory, int in, int out, int apart, int width) {
    VectorInterleaving.split4(
        memory, unzip, in, out, out + apart, out + 2 * apart, out + 3 * apart, width);
  }
}
