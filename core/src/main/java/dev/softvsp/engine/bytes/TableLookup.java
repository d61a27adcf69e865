package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Replaces each byte by its entry in a table of 256. Every function of a single sample uses this
 * kernel.
 */
public record TableLookup(int width, byte[] table) implements InPlaceKernel {
  private static final int ENTRIES = 256;

  /** Applies a function from 0..255 to 0..255. Successive ones become one table. */
  public static Line map(Line line, IntUnaryOperator function) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(function.applyAsInt(line.constant()), line.width(), line.height());
    }
    if (line.kernel() instanceof TableLookup earlier) {
      return map(line.upstream(0, 1), value -> function.applyAsInt(earlier.table[value] & 0xFF));
    }
    byte[] table = new byte[ENTRIES];
    boolean identity = true;
    boolean constant = true;
    for (int value = 0; value < ENTRIES; value++) {
      table[value] = (byte) function.applyAsInt(value);
      identity &= table[value] == (byte) value;
      constant &= table[value] == table[0];
    }
    if (constant) {
      return Line.constant(table[0], line.width(), line.height());
    }
    return identity
        ? line
        : Line.computed(new TableLookup(line.width(), table), line.width(), List.of(line));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    map(rows.input(), rows.in()[0], rows.staging().ints(0, count), count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void map(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      int four = Swar.get(memory, in + 4 * i);
      out[i] =
          entry(four)
              | (entry(four >>> 8) << 8)
              | (entry(four >>> 16) << 16)
              | (entry(four >>> 24) << 24);
    }
  }

  private int entry(int index) {
    return table[index & 0xFF] & 0xFF;
  }
}
