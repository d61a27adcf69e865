package dev.softvsp.ops;

/** Chooses how subsampled chroma is brought up to one sample a pixel. */
public enum ChromaFilter {
  /** Pixels that share a sample all take it. The faster choice, and libyuv's. */
  NEAREST,
  /** Each pixel's chroma is interpolated from the samples around it. The default. */
  BILINEAR
}
