package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;

/**
 * Downsamples chroma: averages two rows into one of half the width.
 *
 * @param leftReach 1 if an output is co-sited with its even column (weights 1 2 1), 0 if it lies
 *     between two (weights 1 1)
 * @param bias added before the weighted sum is divided by 8: 4 rounds, and 0 truncates
 */
public record Halve(int inputWidth, int leftReach, int bias) implements InPlaceKernel {
  /** Multiplying by this puts a number in all four 16-bit fields of a long. */
  private static final long FOUR_FIELDS = 0x0001000100010001L;

  public int width() {
    return Math.ceilDiv(inputWidth, 2);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width());
    int[] out = rows.staging().ints(0, count);
    halve(rows.input(), rows.in()[0], rows.in()[1], out, count);
    redoEdge(rows, 0, out);
    redoEdge(rows, width() - 1, out);
    rows.staging().copyInts(width(), rows.target(0));
  }

  /** Sums four outputs in the 16-bit fields of a long. */
  private void halve(byte[] memory, int upper, int lower, int[] out, int count) {
    int left = 1 - 2 * leftReach;
    long biases = bias * FOUR_FIELDS;
    for (int i = 0; i < count; i++) {
      long centre = columnSums(memory, upper + 8 * i, lower + 8 * i);
      long sides =
          columnSums(memory, upper + left + 8 * i, lower + left + 8 * i)
              + columnSums(memory, upper + 1 + 8 * i, lower + 1 + 8 * i);
      out[i] = Swar.lowBytes((centre + centre + sides + biases) >>> 3);
    }
  }

  /** Adds the even bytes of a long from each row, in four 16-bit fields. */
  public static long columnSums(byte[] memory, int upper, int lower) {
    return (Swar.getLong(memory, upper) & Swar.EVEN_BYTES)
        + (Swar.getLong(memory, lower) & Swar.EVEN_BYTES);
  }

  private void redoEdge(KernelRows rows, int x, int[] out) {
    int shift = Byte.SIZE * (x % Integer.BYTES);
    out[x / Integer.BYTES] = (out[x / Integer.BYTES] & ~(0xFF << shift)) | (at(rows, x) << shift);
  }

  /** One output. Unlike the loop, it repeats the row's edge. */
  public int at(KernelRows rows, int x) {
    int right = Math.min(2 * x + 1, inputWidth - 1);
    int left = Math.min(Math.max(2 * (x - leftReach) + 1, 0), right);
    int sum = bias;
    for (int input = 0; input < 2; input++) {
      RowPointer row = rows.source(input);
      sum += row.get(left) + 2 * row.get(2 * x) + row.get(right);
    }

    return sum >> 3;
  }
}
