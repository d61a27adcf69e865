package dev.softvsp.io.table;

import java.util.List;
import java.util.stream.IntStream;

/** The inputs that a table's first and last rows stand for, in red, green and blue. */
record CubeDomain(List<Double> least, List<Double> most) {
  static final CubeDomain UNIT = of(0, 1);

  static CubeDomain of(double least, double most) {
    return new CubeDomain(List.of(least, least, least), List.of(most, most, most));
  }

  boolean rises() {
    return IntStream.range(0, 3).allMatch(channel -> least.get(channel) < most.get(channel));
  }

  /** Returns where an input lies in the table, from 0 to 1. */
  double position(int channel, double input) {
    double start = least.get(channel);
    return Math.clamp((input - start) / (most.get(channel) - start), 0, 1);
  }
}
