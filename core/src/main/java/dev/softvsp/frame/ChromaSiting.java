package dev.softvsp.frame;

/**
 * Tells where a subsampled chroma sample lies among the pixels that share it. Later releases may
 * add constants.
 */
public enum ChromaSiting {
  /** On the left column, midway between the rows: MPEG-2, H.264 and most video. */
  LEFT,
  /** In the middle: JPEG and MPEG-1. */
  CENTER,
  /** On the top left pixel: PAL DV and BT.2020. */
  TOP_LEFT
}
