package dev.softvsp.ops;

/** How a colour cube fills in between its points. Later releases may add constants. */
public enum CubeInterpolation {
  /** Mixes the eight corners of a colour's cell, as the VSP does. */
  TRILINEAR,
  /** Mixes four corners, as grading tools do. A grey is made from the cube's greys alone. */
  TETRAHEDRAL
}
