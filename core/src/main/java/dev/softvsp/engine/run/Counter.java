package dev.softvsp.engine.run;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Tally;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One thread's counts for a tally. Vectors cannot add to one bin twice, so this is scalar. */
public final class Counter {
  private static final int BYTE_VALUES = 256;

  /** Neighbours are often equal. With a table each, they do not wait for one another. */
  private static final int TABLES = 4;

  private static final VarHandle FOURS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private final Tally tally;
  private final int[] counts;

  Counter(Tally tally) {
    this.tally = tally;
    counts = new int[Math.max(tally.values(), TABLES * BYTE_VALUES)];
  }

  void clear() {
    Arrays.fill(counts, 0);
  }

  void count(byte[] memory, int at) {
    if (tally.values() == BYTE_VALUES) {
      countBytes(memory, at, at + tally.line().width(), counts);
      return;
    }
    for (int x = 0; x < tally.line().width() / 2; x++) {
      counts[Words.get(memory, at, x)]++;
    }
  }

  /** Adds a run of bytes to four tables of 256 counts. */
  public static void countBytes(byte[] memory, int start, int end, int[] counts) {
    int i = start;
    for (; i < end - 3; i += TABLES) {
      int four = (int) FOURS.get(memory, i);
      counts[four & 0xFF]++;
      counts[BYTE_VALUES + ((four >> 8) & 0xFF)]++;
      counts[2 * BYTE_VALUES + ((four >> 16) & 0xFF)]++;
      counts[3 * BYTE_VALUES + (four >>> 24)]++;
    }
    for (; i < end; i++) {
      counts[memory[i] & 0xFF]++;
    }
  }

  void addTo(long[] totals) {
    for (int i = 0; i < counts.length; i++) {
      totals[i & (totals.length - 1)] += Integer.toUnsignedLong(counts[i]);
    }
  }
}
