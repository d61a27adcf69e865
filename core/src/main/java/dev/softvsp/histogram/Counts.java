package dev.softvsp.histogram;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Rows of bins and their statistics, if known: what both kinds of histogram hold and store. */
record Counts(List<LongBuffer> rows, List<Statistics> statistics) {
  /** V4L2's word of extremes has the minimum in bits 7 to 0, and the maximum in 23 to 16. */
  private static final int MAX_SHIFT = 16;

  /**
   * How a kind of histogram is laid out in a buffer.
   *
   * @param statistics how many sets of extremes and sum it has
   * @param reserved the words before the first bin in the VSP Manager's layout
   */
  record BufferShape(
      HistogramLayout layout, int bytes, int statistics, int rows, int bins, int reserved) {
    int firstBinWord() {
      return layout == HistogramLayout.V4L2
          ? HistogramLayout.V4L2_STATISTICS_WORDS * statistics
          : reserved;
    }
  }

  static Counts of(List<long[]> rows, List<Statistics> statistics, BufferShape shape) {
    List<LongBuffer> copies = new ArrayList<>(rows.size());
    for (long[] row : rows) {
      if (row.length == shape.bins) {
        copies.add(LongBuffer.wrap(row.clone()));
      }
    }
    if (rows.size() != shape.rows
        || copies.size() != shape.rows
        || statistics.size() != shape.statistics) {
      throw new IllegalArgumentException(
          "the histogram takes "
              + shape.rows
              + " row(s) of "
              + shape.bins
              + " bins, and "
              + shape.statistics
              + " set(s) of statistics");
    }
    return new Counts(copies, List.copyOf(statistics));
  }

  static Counts read(byte[] bytes, BufferShape shape) {
    if (bytes.length != shape.bytes) {
      throw new IllegalArgumentException(
          "this histogram buffer has " + shape.bytes + " bytes, but got " + bytes.length);
    }
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    List<Statistics> statistics = new ArrayList<>();
    for (int i = 0; shape.layout == HistogramLayout.V4L2 && i < shape.statistics; i++) {
      int extremes = words.getInt(Integer.BYTES * i);
      long sum = Integer.toUnsignedLong(words.getInt(Integer.BYTES * (shape.statistics + i)));
      statistics.add(new Statistics(extremes & 0xFF, (extremes >> MAX_SHIFT) & 0xFF, sum));
    }
    words.position(Integer.BYTES * shape.firstBinWord());
    List<LongBuffer> rows = new ArrayList<>();
    while (rows.size() < shape.rows) {
      rows.add(
          LongBuffer.wrap(
              LongStream.generate(() -> Integer.toUnsignedLong(words.getInt()))
                  .limit(shape.bins)
                  .toArray()));
    }
    return new Counts(rows, statistics);
  }

  byte[] write(BufferShape shape) {
    ByteBuffer words = ByteBuffer.allocate(shape.bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (shape.layout == HistogramLayout.V4L2) {
      if (statistics.isEmpty()) {
        throw new IllegalStateException(
            "a V4L2 buffer needs extremes and sums, which the manager's buffer did not have");
      }
      statistics.forEach(each -> words.putInt((each.max() << MAX_SHIFT) | each.min()));
      statistics.forEach(each -> words.putInt((int) each.sum()));
    }
    words.position(Integer.BYTES * shape.firstBinWord());
    rows.forEach(row -> Arrays.stream(row.array()).forEach(count -> words.putInt((int) count)));
    return words.array();
  }

  long[] row(int index) {
    return rows.get(index).array().clone();
  }

  Optional<Statistics> statisticsOf(int index) {
    return statistics.isEmpty() ? Optional.empty() : Optional.of(statistics.get(index));
  }

  @Override
  public String toString() {
    return rows.stream().map(row -> Arrays.toString(row.array())).toList() + " " + statistics;
  }
}
