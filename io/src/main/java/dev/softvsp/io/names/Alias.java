package dev.softvsp.io.names;

import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.stream.RawGeometry;
import dev.softvsp.io.stream.SampleCoding;

/**
 * One family's name for a format.
 *
 * @param format for deep samples, the one that they are rounded to
 */
public record Alias(NameFamily family, String name, PixelFormat format, SampleCoding coding) {
  Alias(NameFamily family, String name, PixelFormat format) {
    this(family, name, format, SampleCoding.PLAIN);
  }

  /** Returns a colour space overridden by any matrix and range that the name implies. */
  public ColorSpace colorSpace(ColorSpace assumed) {
    if (family != NameFamily.LIBYUV || !Character.isDigit(name.charAt(1))) {
      return name.startsWith("yuvj") ? assumed.withFullRange(true) : assumed;
    }
    // libyuv's I prefix implies no matrix: it means BT.601, but is also used with any other.
    return switch (name.charAt(0)) {
      case 'J' -> ColorSpace.BT601_FULL;
      case 'H' -> ColorSpace.BT709_LIMITED;
      case 'F' -> ColorSpace.BT709_FULL;
      case 'U' -> ColorSpace.BT2020_LIMITED;
      default -> format == PixelFormat.GREY ? assumed.withFullRange(false) : assumed;
    };
  }

  /** Returns whether the name also says that YCbCr is full range, as JPEG's is. */
  public boolean isFullRange() {
    return colorSpace(ColorSpace.BT601_LIMITED).isFullRange();
  }

  /** Returns whether the name says which range YCbCr has. */
  public boolean statesRange() {
    return isFullRange() == colorSpace(ColorSpace.BT601_FULL).isFullRange();
  }

  /** Returns whether the name also says that colour is multiplied by alpha. */
  public boolean isPremultiplied() {
    return name.endsWith("_PRE") || name.equals("ARGB_8888");
  }

  /**
   * Returns frames of a size, with everything that the name implies except its {@link
   * ImpliedPadding}.
   */
  public RawGeometry unpadded(int width, int height) {
    FrameLayout usual = FrameLayout.of(format, width, height);
    return RawGeometry.unpadded(
        usual.withColorSpace(colorSpace(usual.colorSpace())).withPremultiplied(isPremultiplied()),
        coding);
  }

  /** Returns the name with its prefix. */
  public String qualified() {
    return family.prefix() + ":" + name;
  }

  /** Returns how the samples lie in memory. Two names mean the same bytes if this is equal. */
  public String memoryLayout() {
    return coding.describe(format);
  }

  String meaning() {
    return qualified() + " is " + memoryLayout();
  }
}
