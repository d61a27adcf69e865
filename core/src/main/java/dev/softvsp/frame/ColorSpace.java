package dev.softvsp.frame;

/**
 * Chooses the equations between YCbCr and RGB: a matrix and a range. Primaries and transfer curves
 * are never converted. Later releases may add constants.
 */
public enum ColorSpace {
  /** Standard-definition video: luma 16 to 235, chroma 16 to 240. */
  BT601_LIMITED,
  /** JPEG and most phone cameras: 0 to 255. */
  BT601_FULL,
  /** High-definition video: luma 16 to 235, chroma 16 to 240. */
  BT709_LIMITED,
  /** BT.709 over 0 to 255. */
  BT709_FULL,
  /**
   * Limited-range BT.709 whose RGB side also runs from 16 to 235. The R-Car VSP does this when
   * asked for BT.709 with "full colour".
   */
  BT709_STUDIO_RGB,
  /**
   * Ultra-high-definition video, with non-constant luminance: luma 16 to 235, chroma 16 to 240. HDR
   * is not tone-mapped, and so looks flat.
   */
  BT2020_LIMITED,
  /** BT.2020 over 0 to 255. */
  BT2020_FULL;

  /** Returns whether luma runs from 0 to 255, not 16 to 235. */
  public boolean isFullRange() {
    return this == BT601_FULL || this == BT709_FULL || this == BT2020_FULL;
  }

  /** Returns the colour space with this one's matrix and the given range. */
  public ColorSpace withFullRange(boolean full) {
    return switch (this) {
      case BT601_LIMITED, BT601_FULL -> full ? BT601_FULL : BT601_LIMITED;
      case BT709_LIMITED, BT709_FULL, BT709_STUDIO_RGB -> full ? BT709_FULL : BT709_LIMITED;
      case BT2020_LIMITED, BT2020_FULL -> full ? BT2020_FULL : BT2020_LIMITED;
    };
  }
}
