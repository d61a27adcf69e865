package dev.softvsp.engine.bytes;

/**
 * A kernel that needs a whole int for each sample's arithmetic. It passes over a row four times,
 * taking every fourth sample, so that its loads and stores are ints and the loop vectorises.
 */
public interface Samplewise extends Packed {
  /**
   * For each {@code i}, {@linkplain Swar#append appends} sample {@code 4 * i + phase} to {@code
   * out[i]}.
   */
  void computePhase(byte[] memory, int[] in, int phase, int[] out, int count);

  @Override
  default void compute(byte[] memory, int[] in, int y, int[] out, int count) {
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      computePhase(memory, in, phase, out, count);
    }
  }
}
