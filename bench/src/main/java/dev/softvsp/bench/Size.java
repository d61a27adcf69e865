package dev.softvsp.bench;

/** A picture's width and height. */
record Size(int width, int height) {
  Size transposed() {
    return new Size(height, width);
  }

  /** Multiplies both sides by a fraction, and rounds each down to a multiple of {@code unit}. */
  Size times(int numerator, int denominator, int unit) {
    return new Size(
        width * numerator / denominator / unit * unit,
        height * numerator / denominator / unit * unit);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
