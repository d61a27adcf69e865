package dev.softvsp.engine.vector;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cuts a row's outputs into runs whose inputs all lie in one window, a vector or two wide, so that
 * one shuffle gathers a run. The more a row shrinks, the shorter the runs. A whole vector is stored
 * for each; the next run overwrites the excess.
 *
 * @param outputs each run's first output
 * @param windows where each run's window starts in the input
 * @param sources for each lane of each run, its output's column, or the run's last if it has none
 */
record ShuffleRuns(int[] outputs, int[] windows, int[] sources) {
  /** Plans runs of up to {@code lanes} outputs whose {@code columns} span under {@code window}. */
  static ShuffleRuns of(int[] columns, int lanes, int window) {
    return plan(columns, lanes, window, false);
  }

  /**
   * As {@link #of}, with a window of {@code lanes}, and with strictly increasing columns in each
   * run.
   */
  static ShuffleRuns rising(int[] columns, int lanes) {
    return plan(columns, lanes, lanes, true);
  }

  private static ShuffleRuns plan(int[] columns, int lanes, int window, boolean rising) {
    int[] outputs = new int[columns.length + 1];
    int[] windows = new int[columns.length];
    int count = 0;
    for (int x = 0; x < columns.length; outputs[++count] = x) {
      int lowest = columns[x];
      int highest = columns[x];
      for (int end = Math.min(columns.length, x + lanes); x < end; x++) {
        if (Math.max(highest, columns[x]) - Math.min(lowest, columns[x]) >= window
            || (rising && x > outputs[count] && columns[x] <= highest)) {
          break;
        }
        lowest = Math.min(lowest, columns[x]);
        highest = Math.max(highest, columns[x]);
      }
      windows[count] = lowest;
    }
    int[] sources = new int[count * lanes];
    Arrays.setAll(
        sources, i -> Math.min(outputs[i / lanes] + i % lanes, outputs[i / lanes + 1] - 1));
    return new ShuffleRuns(Arrays.copyOf(outputs, count), Arrays.copyOf(windows, count), sources);
  }

  /** Expands the offset of each pixel into the offsets of all its bytes. */
  static int[] bytesOf(int[] starts, int pixelBytes) {
    return IntStream.range(0, starts.length * pixelBytes)
        .map(i -> starts[i / pixelBytes] + i % pixelBytes)
        .toArray();
  }

  /** For each lane of each run, where its column lies in the window. */
  int[] indexes(int[] columns) {
    int lanes = sources.length / windows.length;
    int[] indexes = new int[sources.length];
    Arrays.setAll(indexes, i -> columns[sources[i]] - windows[i / lanes]);
    return indexes;
  }

  byte[] byteIndexes(int[] columns) {
    int[] indexes = indexes(columns);
    return Lanes.table(windows.length, i -> indexes[i]);
  }
}
