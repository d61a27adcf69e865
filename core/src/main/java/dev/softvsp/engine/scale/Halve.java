package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;

/**
 * Averages two rows to half their width, for chroma.
 *
 * @param leftReach 1 if an output lies on its even column (weights 1 2 1), 0 if between two (1 1)
 * @param bias what is added to the sum of eight weights before it is divided
 */
public record Halve(int inputWidth, int leftReach, int bias) implements InFrames {
  public int width() {
    return Math.ceilDiv(inputWidth, 2);
  }

  @Override
  public void run(Rows rows, int y) {
    int count = Swar.intsIn(width());
    int[] out = rows.staging().ints(0, count);
    halve(rows.input(), rows.in()[0], rows.in()[1], out, count);
    mend(rows, 0, out);
    mend(rows, width() - 1, out);
    rows.staging().copyInts(width(), rows.target(0));
  }

  /** Sums four outputs in the 16-bit fields of a long. */
  private void halve(byte[] memory, int upper, int lower, int[] out, int count) {
    int left = 1 - 2 * leftReach;
    long biases = bias * 0x0001000100010001L;
    for (int i = 0; i < count; i++) {
      long centre = columnSums(memory, upper + 8 * i, lower + 8 * i);
      long sides =
          columnSums(memory, upper + left + 8 * i, lower + left + 8 * i)
              + columnSums(memory, upper + 1 + 8 * i, lower + 1 + 8 * i);
      out[i] = Swar.lowBytes((centre + centre + sides + biases) >>> 3);
    }
  }

  /** Adds the even bytes of eight in one row to those in another. */
  public static long columnSums(byte[] memory, int upper, int lower) {
    return (Swar.getLong(memory, upper) & Swar.EVEN_BYTES)
        + (Swar.getLong(memory, lower) & Swar.EVEN_BYTES);
  }

  private void mend(Rows rows, int x, int[] out) {
    int shift = Byte.SIZE * (x % Integer.BYTES);
    out[x / Integer.BYTES] = (out[x / Integer.BYTES] & ~(0xFF << shift)) | (at(rows, x) << shift);
  }

  /** One output. Unlike the loop, it repeats the row's edge. */
  public int at(Rows rows, int x) {
    int right = Math.min(2 * x + 1, inputWidth - 1);
    int left = Math.min(Math.max(2 * (x - leftReach) + 1, 0), right);
    int sum = bias;
    for (int input = 0; input < 2; input++) {
      Port row = rows.source(input);
      sum += row.get(left) + 2 * row.get(2 * x) + row.get(right);
    }

    return sum >> 3;
  }
}
