package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.CountRequest;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One thread's totals for a {@link CountRequest}. */
final class Counter {
  private static final int BYTE_VALUES = 256;

  /**
   * Adjacent samples are often equal. Separate tables keep one increment from stalling the next.
   */
  private static final int TABLES = 4;

  private static final VarHandle TWOS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle FOURS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private final CountRequest countRequest;
  private final int[] counts;

  Counter(CountRequest countRequest) {
    this.countRequest = countRequest;
    counts =
        new int
            [countRequest.kind() == CountRequest.Kind.BYTES
                ? TABLES * BYTE_VALUES
                : countRequest.length()];
  }

  void clear() {
    Arrays.fill(counts, 0);
  }

  void count(byte[] memory, int at) {
    int width = countRequest.line().width();
    switch (countRequest.kind()) {
      case BYTES -> countBytes(memory, at, at + width);
      case WORDS -> {
        for (int x = 0; x < width / 2; x++) {
          counts[(char) TWOS.get(memory, at + 2 * x)]++;
        }
      }
      case COLUMNS -> {
        for (int x = 0; x < counts.length; x++) {
          counts[x] += (char) TWOS.get(memory, at + 2 * x);
        }
      }
    }
  }

  /** Adds a run of bytes to four tables of 256 counts. */
  private void countBytes(byte[] memory, int start, int end) {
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
      totals[i % totals.length] += Integer.toUnsignedLong(counts[i]);
    }
  }
}
