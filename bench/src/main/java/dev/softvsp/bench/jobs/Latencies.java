package dev.softvsp.bench.jobs;

import java.util.Arrays;

/** Summarises the times of many small jobs. */
final class Latencies {
  private Latencies() {}

  static double medianMicros(long[] nanoseconds) {
    return Arrays.stream(nanoseconds).sorted().toArray()[nanoseconds.length / 2] / 1e3;
  }
}
