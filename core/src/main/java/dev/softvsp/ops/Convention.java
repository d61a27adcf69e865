package dev.softvsp.ops;

/**
 * Chooses which arithmetic a pipeline follows where video software and the VSP, the video processor
 * of Renesas's R-Car chips, differ. Later releases may add constants.
 */
public enum Convention {
  /**
   * What a video engineer expects. Scaling aligns pixel centres and weights colour by alpha. Chroma
   * is filtered in both directions, sited as the layout says, and resampled only when its size
   * changes. Narrow RGB fields widen so that white stays white, and narrow to the nearest level.
   */
  DEFAULT,
  /**
   * What an R-Car board gives under Linux. Scaling runs from corner to corner in steps of 1/4096
   * and treats alpha as one more channel. Chroma always passes through 4:4:4, with the silicon's
   * filters. Narrow RGB fields widen with zeros and narrow by dropping bits.
   */
  HARDWARE
}
