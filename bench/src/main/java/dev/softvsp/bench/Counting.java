package dev.softvsp.bench;

import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.run.Counter;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Two ways to count a histogram, which show why the engine's is scalar. Lanes cannot add to one bin
 * twice, so vectors must compare a row with every bin in turn. They are given only 64 bins, though
 * the scalar loop, as in the engine, counts all 256 values.
 */
final class Counting {
  static final int WIDTH = 1920;
  private static final VectorSpecies<Byte> LANES = ByteVector.SPECIES_PREFERRED;

  private final int[] bins = new int[4 * 256];

  void scalar(Rows rows, int y) {
    Counter.countBytes(rows.memory(), 0, WIDTH, bins);
  }

  void vector(Rows rows, int y) {
    for (int bin = 0; bin < 64; bin++) {
      int count = 0;
      for (int x = 0; x < WIDTH; x += LANES.length()) {
        count +=
            ByteVector.fromArray(LANES, rows.memory(), x)
                .and((byte) 0xFC)
                .eq((byte) (bin << 2))
                .trueCount();
      }
      bins[bin] += count;
    }
  }
}
