package dev.softvsp.engine.measure;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.List;

/**
 * Reduces a row to a histogram of 64 bins. The three outputs are the counts as 16-bit words, the
 * least and greatest value, and a work area that nothing else reads.
 */
public record CountBins(int width) implements Kernel {
  public static final int BINS = 64;

  /**
   * The words of the first output: the bins, the counts of values with bit 0 set and with bit 1
   * set, and two zeros. The bins drop those two bits, which the exact sum needs.
   */
  public static final int COUNTS = BINS + 4;

  /** The most samples that a vector kernel takes in one step. It pads a row to such a multiple. */
  private static final int CHUNK = 512;

  /** Beyond this, a count with its padding might not fit a word. */
  static final int WIDEST = 0xFFFF - CHUNK;

  private static final int VALUES = 256;

  /** The counts, and the extremes. */
  static List<Line> of(Line line) {

    return new Stage.Compute(new CountBins(line.width()), List.of(line), 2 * COUNTS, 2, 5 * CHUNK)
        .outputs()
        .subList(0, 2);
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int counts = rows.out()[0];
    // Adjacent samples are often equal. Separate tables keep one increment from stalling the next.
    int tables = rows.out()[2];
    Arrays.fill(memory, tables, tables + 4 * VALUES, (byte) 0);
    for (int x = 0; x < width; x++) {
      add(memory, tables, (memory[in + x] & 0xFF) + (x & 1) * VALUES, 1);
    }
    Arrays.fill(memory, counts, counts + 2 * COUNTS, (byte) 0);
    int lowBits = 0;
    int least = VALUES - 1;
    int greatest = 0;
    for (int value = 0; value < VALUES; value++) {
      int count = Words.get(memory, tables, value) + Words.get(memory, tables, VALUES + value);
      if (count > 0) {
        add(memory, counts, value * BINS / VALUES, count);
        lowBits += count * ((value & 1) | ((value & 2) << 15));
        least = Math.min(least, value);
        greatest = value;
      }
    }
    Words.set(memory, counts, BINS, lowBits);
    Words.set(memory, counts, BINS + 1, lowBits >>> 16);
    memory[rows.out()[1]] = (byte) least;
    memory[rows.out()[1] + 1] = (byte) greatest;
  }

  /** Adds to one of a row's words. */
  public static void add(byte[] memory, int row, int x, int amount) {
    Words.set(memory, row, x, Words.get(memory, row, x) + amount);
  }
}
