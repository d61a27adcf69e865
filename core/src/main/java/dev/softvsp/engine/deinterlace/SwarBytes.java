package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;

/** Arithmetic on the four samples of an int at once. */
final class SwarBytes {

  private SwarBytes() {}

  /** Rounds up. */
  static int mean(int first, int second) {
    return (first | second) - (((first ^ second) >>> 1) & Swar.LOW_SEVEN_BITS);
  }

  /** The absolute difference. */
  static int gap(int first, int second) {
    int less = isLess(first, second);
    return (first ^ less) - (second ^ less);
  }

  static int min(int first, int second) {
    return Swar.select(isLess(first, second), first, second);
  }

  /** All ones in each byte where the first is less than the second. */
  private static int isLess(int first, int second) {
    int tops = ~mean(first, ~second) & ~Swar.LOW_SEVEN_BITS;
    return tops | (tops - (tops >>> 7));
  }

  static void findGaps(byte[] memory, int first, int second, int[] gaps, int count) {
    for (int i = 0; i < count; i++) {
      gaps[i] = gap(Swar.get(memory, first + 4 * i), Swar.get(memory, second + 4 * i));
    }
  }
}
