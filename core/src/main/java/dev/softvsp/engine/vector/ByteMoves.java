package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.SHUFFLED_STEP;

import dev.softvsp.engine.bytes.Repack;

/**
 * The shuffle and two masks that repack a vector of pixels.
 *
 * @param sources where each byte comes from
 * @param kept the bits that are kept of those
 * @param constants the bits that are then set
 */
record ByteMoves(byte[] sources, byte[] kept, byte[] constants) {
  /** Moves as many pixels as a vector has 32-bit lanes. */
  static ByteMoves of(Repack repack) {
    int bytes = repack.outBytes();
    return new ByteMoves(
        Lanes.table(
            1,
            i ->
                (i / bytes * repack.inBytes() + Math.max(0, repack.sourceOf(i % bytes)))
                    % SHUFFLED_STEP),
        Lanes.table(1, i -> repack.kept() >>> (Byte.SIZE * (i % bytes))),
        Lanes.table(1, i -> repack.constants() >>> (Byte.SIZE * (i % bytes))));
  }
}
