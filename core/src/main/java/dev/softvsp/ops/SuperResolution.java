package dev.softvsp.ops;

/**
 * Restores the detail that a sensor's or scaler's averaging softened, at the same size or while
 * doubling it, as the R-Car VSP's super-resolution unit (SRU) does.
 *
 * @param level from 1 (weak) to 6 (strong); 3 is best for a picture that was halved by averaging
 * @param first whether to restore R or Cr; a channel left out is only resized
 * @param second the same for G or Y
 * @param third the same for B or Cb
 */
public record SuperResolution(
    int level, boolean doubles, boolean first, boolean second, boolean third) {
  /** Checks the level. */
  public SuperResolution {
    Ranges.require("super-resolution level", level, 1, 6);
  }

  /** Returns a doubling that restores every channel. */
  public static SuperResolution doubling(int level) {
    return new SuperResolution(level, true, true, true, true);
  }
}
