package dev.softvsp.bench;

import dev.softvsp.engine.graph.Rows;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Two ways to count a histogram, which show why the engine's is scalar. Lanes cannot add to one bin
 * twice, so vectors must compare a row with every bin in turn.
 */
final class Counting {
  static final int WIDTH = 1920;
  private static final VectorSpecies<Byte> LANES = ByteVector.SPECIES_PREFERRED;

  private final int[] bins = new int[64];

  void scalar(Rows rows, int y) {
    for (int x = 0; x < WIDTH; x++) {
      bins[(rows.memory()[x] & 0xFF) >> 2]++;
    }
  }

  void vector(Rows rows, int y) {
    for (int bin = 0; bin < bins.length; bin++) {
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
