package dev.softvsp.bench.pictures;

/** A picture's width and height. */
public record PictureSize(int width, int height) {
  public PictureSize transposed() {
    return new PictureSize(height, width);
  }

  /** Multiplies both sides by a fraction, and rounds each down to a multiple of {@code unit}. */
  public PictureSize times(int numerator, int denominator, int unit) {
    return new PictureSize(
        width * numerator / denominator / unit * unit,
        height * numerator / denominator / unit * unit);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
