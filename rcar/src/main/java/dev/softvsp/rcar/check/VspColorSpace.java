package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Surface;

/** The colour space of the pixels that pass between modules. */
enum VspColorSpace {
  RGB("RGB"),
  YUV("YCbCr"),
  HSV("HSV"),
  /** The job has only the blender's virtual layer, whose colour suits any output. */
  NONE("a virtual layer with no colour space");

  private final String label;

  VspColorSpace(String label) {
    this.label = label;
  }

  /**
   * Returns the colour space inside the VSP: after an input unit's conversion ({@code csc}), or
   * before the output unit's.
   */
  static VspColorSpace inside(Surface surface) {
    return FormatStorage.isYuv(surface.format()) != (surface.csc() == Vsp.VSP_CSC_ON) ? YUV : RGB;
  }

  @Override
  public String toString() {
    return label;
  }
}
