package dev.softvsp.ops;

/** Checks the numbers in settings. */
final class Ranges {
  private Ranges() {}

  static void require(String name, int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          "the " + name + " is " + value + "; it must be " + lowest + " to " + highest);
    }
  }

  static void requireByte(String name, int value) {
    require(name, value, 0, 255);
  }
}
