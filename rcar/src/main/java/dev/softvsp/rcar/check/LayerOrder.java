package dev.softvsp.rcar.check;

/** The six hexadecimal digits of {@code lay_order}, lowest first. */
record LayerOrder(long value) {
  static final int DIGITS = 6;

  int digit(int position) {
    return (int) (value >>> (4 * position)) & 0xF;
  }

  boolean names(int layer) {
    return count(layer) > 0;
  }

  int count(int layer) {
    int count = 0;
    for (int position = 0; position < DIGITS; position++) {
      count += digit(position) == layer ? 1 : 0;
    }
    return count;
  }

  @Override
  public String toString() {
    return Place.hex(value);
  }
}
