package dev.softvsp.bench;

import java.util.Locale;

/** The worst and the mean absolute difference between the bytes of two pictures. */
record Difference(int worst, double mean) {
  static Difference between(byte[] first, byte[] second) {
    int worst = 0;
    long sum = 0;
    for (int i = 0; i < first.length; i++) {
      int error = Math.abs(Byte.toUnsignedInt(first[i]) - Byte.toUnsignedInt(second[i]));
      worst = Math.max(worst, error);
      sum += error;
    }
    return new Difference(worst, (double) sum / first.length);
  }

  boolean exceeds(Difference tolerance) {
    return worst > tolerance.worst || mean > tolerance.mean;
  }

  @Override
  public String toString() {
    return worst == 0 ? "exact" : String.format(Locale.ROOT, "%d, mean %.2f", worst, mean);
  }
}
