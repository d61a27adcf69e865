package dev.softvsp.manager;

/**
 * Names a processing unit of the R-Car hardware that some channels have and others lack. Later
 * releases may add constants.
 */
public enum Unit {
  /** Resizing: the up-down scaler (UDS). */
  SCALE,
  /** The super-resolution unit (SRU). */
  SUPER_RESOLUTION,
  /** A 1D look-up table for each channel (LUT). */
  CURVES,
  /** A 3D look-up table: the cubic look-up unit (CLU). */
  CUBE,
  /** Conversion from RGB to HSV (HST). */
  TO_HSV,
  /** Conversion from HSV to RGB (HSI). */
  FROM_HSV,
  /** The blend and raster operation unit (BRU). */
  BLEND,
  /** The histogram generator for channels (HGO). */
  HISTOGRAM,
  /** The histogram generator for hue and saturation (HGT). */
  HUE_HISTOGRAM,
  /** Sharpening and blurring (SHP). */
  SHARPEN,
  /** Rotation and horizontal flipping. Every channel can flip vertically. */
  TURN,
  /** The de-interlacing filter of the fine display processor (FDP). */
  DEINTERLACE
}
