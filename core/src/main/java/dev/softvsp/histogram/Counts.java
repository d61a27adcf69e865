package dev.softvsp.histogram;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Rows of bins and their statistics, if known: what both kinds of histogram hold and store. */
record Counts(List<List<Long>> rows, List<Statistics> statistics) {
  /** Where a kind of histogram lies in a buffer. */
  record Shape(
      HistogramLayout layout, int bytes, int statistics, int rows, int bins, int reserved) {
    int firstBinWord() {
      return layout == HistogramLayout.V4L2 ? 2 * statistics : reserved;
    }
  }

  static Counts of(List<long[]> rows, List<Statistics> statistics, Shape shape) {
    if (rows.size() != shape.rows
        || rows.stream().anyMatch(row -> row.length != shape.bins)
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
    return new Counts(
        rows.stream().map(row -> Arrays.stream(row).boxed().toList()).toList(),
        List.copyOf(statistics));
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
    List<List<Long>> rows = new ArrayList<>();
    while (rows.size() < shape.rows) {
      rows.add(
          Stream.generate(() -> Integer.toUnsignedLong(words.getInt())).limit(shape.bins).toList());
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
    rows.forEach(row -> row.forEach(count -> words.putInt(count.intValue())));
    return words.array();
  }

  long[] row(int index) {
    return rows.get(index).stream().mapToLong(Long::longValue).toArray();
  }

  Optional<Statistics> statisticsOf(int index) {
    return statistics.isEmpty() ? Optional.empty() : Optional.of(statistics.get(index));
  }
}
