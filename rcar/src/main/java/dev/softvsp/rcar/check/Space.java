package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Surface;

/** The colour space of the pixels on a path. */
enum Space {
  RGB("RGB"),
  YUV("YCbCr"),
  HSV("HSV"),
  /** The blender's virtual layer, alone. */
  NONE("a virtual layer with no colour space");

  private final String words;

  Space(String words) {
    this.words = words;
  }

  /** Returns the space on the inner side of an input or output unit's conversion. */
  static Space inside(Surface surface) {
    return Storage.isYuv(surface.format()) != (surface.csc() == Vsp.VSP_CSC_ON) ? YUV : RGB;
  }

  @Override
  public String toString() {
    return words;
  }
}
