package dev.softvsp.frame;

/** Tells what a pixel's three colour channels mean. Later releases may add constants. */
public enum ColorFamily {
  /** Red, green and blue, each 0 to 255. */
  RGB,
  /** Luma and two colour differences, as a {@link ColorSpace} defines them. Grey is luma alone. */
  YCBCR,
  /** Hue (a full circle is 256), saturation and value. */
  HSV,
  /** A sensor's own samples, one a pixel. They must be developed before they are a picture. */
  RAW
}
