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
  /** Where a kind of histogram lies in a buffer. */
  record Shape(
      HistogramLayout layout, int bytes, int statistics, int rows, int bins, int reserved) {
    int firstBinWord() {
      return layout == HistogramLayout.V4L2 ? 2 * statistics : reserved;
    }
  }

  static Counts of(List<long[]> rows, List<Statistics> statistics, Shape shape) {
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

  static Counts read(byte[] bytes, Shape shape) {
    if (bytes.length != shape.bytes) {
      throw new IllegalArgumentException(
          "this histogram buffer has " + shape.bytes + " bytes, but got " + bytes.length);
    }
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    List<Statistics> statistics = new ArrayList<>();
    for (int i = 0; shape.layout == HistogramLayout.V4L2 && i < shape.statistics; i++) {
      int extremes = words.getInt(Integer.BYTES * i);
      long sum = Integer.toUnsignedLong(words.getInt(Integer.BYTES * (shape.statistics + i)));
      statistics.add(new Statistics(extremes & 0xFF, (extremes >> 16) & 0xFF, sum));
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

  byte[] write(Shape shape) {
    ByteBuffer words = ByteBuffer.allocate(shape.bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (shape.layout == HistogramLayout.V4L2) {
      if (statistics.isEmpty()) {
        throw new IllegalStateException(
            "a V4L2 buffer needs extremes and sums, which the manager's buffer did not have");
      }
      statistics.forEach(each -> words.putInt((each.max() << 16) | each.min()));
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
