package dev.softvsp.bench.pictures;

import dev.softvsp.frame.PixelFormat;
import java.util.Locale;

/** The worst and the mean absolute difference between the samples of two pictures. */
public record Difference(int worst, double mean) {
  public static final Difference NONE = new Difference(0, 0);

  public static Difference between(PixelFormat format, byte[] first, byte[] second) {
    if (first.length != second.length) {
      throw new IllegalStateException(
          "one picture has " + first.length + " bytes, and the other " + second.length);
    }
    return format == PixelFormat.RGB565
        ? ofSamples(format, fields565(first), fields565(second))
        : ofSamples(format, first, second);
  }

  /**
   * Unpacks RGB565 to a byte a channel, since a change of 1 in a channel may change a packed byte
   * by any amount.
   */
  private static byte[] fields565(byte[] pixels) {
    byte[] fields = new byte[pixels.length / 2 * 3];
    for (int i = 0; i < pixels.length / 2; i++) {
      int pixel = Byte.toUnsignedInt(pixels[2 * i]) | Byte.toUnsignedInt(pixels[2 * i + 1]) << 8;
      fields[3 * i] = (byte) (pixel >> 11);
      fields[3 * i + 1] = (byte) ((pixel >> 5) & 63);
      fields[3 * i + 2] = (byte) (pixel & 31);
    }
    return fields;
  }

  private static Difference ofSamples(PixelFormat format, byte[] first, byte[] second) {
    int worst = 0;
    long sum = 0;
    for (int i = 0; i < first.length; i++) {
      int error = Byte.toUnsignedInt(first[i]) - Byte.toUnsignedInt(second[i]);
      // Hue is a circle, on which 255 is next to 0.
      error = Math.abs(format == PixelFormat.HSV && i % 3 == 0 ? (byte) error : error);
      worst = Math.max(worst, error);
      sum += error;
    }
    return new Difference(worst, (double) sum / first.length);
  }

  public void requireWithin(Difference tolerance, String complaint) {
    if (worst > tolerance.worst || mean > tolerance.mean) {
      throw new IllegalStateException(complaint + " by " + this + "; allowed: " + tolerance);
    }
  }

  @Override
  public String toString() {
    return worst == 0 ? "exact" : String.format(Locale.ROOT, "%d, mean %.2f", worst, mean);
  }
}
