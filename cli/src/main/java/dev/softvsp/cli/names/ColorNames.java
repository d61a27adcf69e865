package dev.softvsp.cli.names;

import dev.softvsp.frame.ColorSpace;

/** What messages call the parts of a colour space. */
public final class ColorNames {
  private ColorNames() {}

  /** Returns "BT.601" or "BT.709". */
  public static String matrix(ColorSpace space) {
    return space.withFullRange(false) == ColorSpace.BT601_LIMITED ? "BT.601" : "BT.709";
  }
}
