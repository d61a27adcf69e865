package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Interleaves the elements of two rows.
 *
 * @param width the bytes in each input
 * @param elementBytes 1, 2 or 4
 */
public record Merge2(int width, int elementBytes) implements InPlaceKernel {
  /** Bytes 2 and 3 of a long. */
  private static final long SECOND_PAIR = 0xFFFF0000L;

  /** The second byte of each half of a long. */
  private static final long SECOND_BYTES = 0x0000FF000000FF00L;

  public static Line apply(Line even, Line odd, int elementBytes) {
    return Line.computed(
        new Merge2(even.width(), elementBytes), 2 * even.width(), List.of(even, odd));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    long[] out = rows.staging().longs(count);
    int[] in = rows.in();
    switch (elementBytes) {
      case 1 -> mergeBytes(rows.input(), in[0], in[1], out, count);
      case 2 -> mergePairs(rows.input(), in[0], in[1], out, count);
      default -> mergeInts(rows.input(), in[0], in[1], out, count);
    }
    rows.staging().copyLongs(2 * width, rows.target(0));
  }

  // Widening an int to a long is the one move between lanes that the JIT vectorises.

  private static void mergeBytes(byte[] memory, int even, int odd, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      long pairs = exchange(join(memory, even + 4 * i, odd + 4 * i), SECOND_PAIR, 16);
      out[i] = exchange(pairs, SECOND_BYTES, 8);
    }
  }

  private static void mergePairs(byte[] memory, int even, int odd, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = exchange(join(memory, even + 4 * i, odd + 4 * i), SECOND_PAIR, 16);
    }
  }

  private static void mergeInts(byte[] memory, int even, int odd, long[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = join(memory, even + 4 * i, odd + 4 * i);
    }
  }

  private static long join(byte[] memory, int low, int high) {
    return (Swar.get(memory, low) & Swar.EVEN_INT) | ((long) Swar.get(memory, high) << 32);
  }

  /** Exchanges the masked bits with those {@code distance} above them. */
  private static long exchange(long bits, long mask, int distance) {
    long different = (bits ^ (bits >>> distance)) & mask;
    return bits ^ different ^ (different << distance);
  }
}
