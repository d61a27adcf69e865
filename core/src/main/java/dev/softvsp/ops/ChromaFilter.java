package dev.softvsp.ops;

/**
 * Chooses the interpolation for chroma upsampling, which gives each pixel its own Cb and Cr. Later
 * releases may add constants.
 */
public enum ChromaFilter {
  /** Pixels that share a sample all take it. The faster choice, and libyuv's. */
  NEAREST,
  /** Each pixel's chroma is interpolated from the samples around it. The default. */
  BILINEAR
}
