package dev.softvsp.ops;

/**
 * Chooses how a colour cube (3D LUT) interpolates between its points. Later releases may add
 * constants.
 */
public enum CubeInterpolation {
  /** Mixes the eight corners of a colour's cell, as the R-Car VSP does. */
  TRILINEAR,
  /** Mixes four corners, as grading tools do. A grey is made from the cube's greys alone. */
  TETRAHEDRAL
}
