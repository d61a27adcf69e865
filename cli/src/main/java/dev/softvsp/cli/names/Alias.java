package dev.softvsp.cli.names;

import dev.softvsp.frame.PixelFormat;

/** One family's name for a format. */
public record Alias(Family family, String name, PixelFormat format) {
  /** Returns whether the name also says that YCbCr is full range, as JPEG's is. */
  public boolean isFullRange() {
    return name.startsWith("yuvj") || (family == Family.LIBYUV && name.startsWith("J"));
  }

  /** Returns whether the name also says that colour is multiplied by alpha. */
  public boolean isPremultiplied() {
    return name.endsWith("_PRE") || name.equals("ARGB_8888");
  }

  /** Returns the name with its prefix. */
  public String qualified() {
    return family.prefix() + ":" + name;
  }

  String meaning() {
    return qualified() + " is " + format.memoryLayout();
  }
}
