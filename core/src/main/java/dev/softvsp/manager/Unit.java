package dev.softvsp.manager;

/** Names a part that some channels have and others lack. */
public enum Unit {
  /** The UDS. */
  SCALE,
  /** The SRU. */
  SUPER_RESOLUTION,
  /** The LUT. */
  CURVES,
  /** The CLU. */
  CUBE,
  /** The HST. */
  TO_HSV,
  /** The HSI. */
  FROM_HSV,
  /** The BRU. */
  BLEND,
  /** The HGO. */
  HISTOGRAM,
  /** The HGT. */
  HUE_HISTOGRAM,
  /** The SHP. */
  SHARPEN,
  /** Rotation and horizontal flipping. Every channel can flip vertically. */
  TURN,
  /** The FDP's filter. */
  DEINTERLACE
}
