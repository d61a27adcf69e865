package dev.softvsp.histogram;

/**
 * Chooses the pixels that a histogram counts: a window, clipped to the picture, and every {@code
 * columnStep}th column and {@code rowStep}th row of it, starting with the first.
 */
public record Sampling(int x, int y, int width, int height, int columnStep, int rowStep) {
  /** Every pixel. */
  public static final Sampling ALL = new Sampling(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, 1, 1);

  /** Checks that the corner is not negative, and that sizes and steps are at least 1. */
  public Sampling {
    if (Math.min(x, y) < 0 || Math.min(width, height) < 1) {
      throw new IllegalArgumentException(
          "the window "
              + width
              + "x"
              + height
              + "+"
              + x
              + "+"
              + y
              + " is empty or starts before the picture");
    }
    if (Math.min(columnStep, rowStep) < 1) {
      throw new IllegalArgumentException(
          "the steps are " + columnStep + "," + rowStep + "; each must be 1 or more");
    }
  }

  /** Returns this sampling with another window. */
  public Sampling withWindow(int left, int top, int columns, int rows) {
    return new Sampling(left, top, columns, rows, columnStep, rowStep);
  }

  /** Returns this sampling with other steps. The hardware has 1, 2 and 4. */
  public Sampling withSteps(int columns, int rows) {
    return new Sampling(x, y, width, height, columns, rows);
  }
}
