package dev.softvsp.rcar.check;

/**
 * The stacking order in {@code lay_order}: six hexadecimal digits, each a {@code VSP_LAY_}
 * constant. The least significant digit, at position 0, is the bottom layer.
 */
public record LayerOrder(long value) {
  public static final int DIGITS = 6;
  static final int MAX_DIGIT = 0xF;
  private static final int DIGIT_BITS = 4;

  public int digit(int position) {
    return (int) (value >>> (DIGIT_BITS * position)) & MAX_DIGIT;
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
    return StructPath.hex(value);
  }
}
