package dev.softvsp.cli.names;

import dev.softvsp.frame.ColorSpace;

/** What messages call the parts of a colour space. */
public final class ColorNames {
  private ColorNames() {}

  /** Returns "BT.601", "BT.709" or "BT.2020". */
  public static String matrix(ColorSpace space) {
    return switch (space) {
      case BT601_LIMITED, BT601_FULL -> "BT.601";
      case BT709_LIMITED, BT709_FULL, BT709_STUDIO_RGB -> "BT.709";
      case BT2020_LIMITED, BT2020_FULL -> "BT.2020";
    };
  }
}
