package dev.softvsp.io;

/**
 * Gives a frame rate or a pixel's shape exactly, as a positive fraction in its lowest terms.
 *
 * @param numerator frames, or the pixel's width
 * @param denominator seconds, or the pixel's height
 */
public record Ratio(int numerator, int denominator) {
  /**
   * Reduces the fraction.
   *
   * @throws IllegalArgumentException unless both terms are positive
   */
  public Ratio {
    if (numerator < 1 || denominator < 1) {
      throw new IllegalArgumentException(
          "the ratio is " + numerator + ":" + denominator + "; both terms must be positive");
    }
    int commonFactor = (int) gcd(numerator, denominator);
    numerator /= commonFactor;
    denominator /= commonFactor;
  }

  /** Returns the product, approximated only if its terms do not fit an {@code int}. */
  public Ratio times(Ratio other) {
    return nearest((long) numerator * other.numerator, (long) denominator * other.denominator);
  }

  static Ratio nearest(long numerator, long denominator) {
    long commonFactor = gcd(numerator, denominator);
    long divisor =
        commonFactor
            * Math.ceilDiv(Math.max(numerator, denominator) / commonFactor, Integer.MAX_VALUE);
    return new Ratio(
        (int) Math.max(1, numerator / divisor), (int) Math.max(1, denominator / divisor));
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the terms with a colon between them, such as {@code 30000:1001}. */
  @Override
  public String toString() {
    return numerator + ":" + denominator;
  }
}
