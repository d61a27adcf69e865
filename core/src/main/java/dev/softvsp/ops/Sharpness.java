package dev.softvsp.ops;

/**
 * Sharpens or blurs, as the R-Car VSP's sharpness unit (SHP) does. Start from {@link #sharpen} or
 * {@link #blur}.
 *
 * <p>Each band measures detail as twice a pixel's difference from the mean of some neighbours.
 * Sharpening adds {@code gain / 512} of that, and blurring subtracts {@code gain / 3072}, but no
 * band moves a pixel by more than its limit. So a larger gain or limit never has less effect, and 0
 * in either switches the band off.
 *
 * @param diagonal the four corner neighbours
 * @param nearColumns the neighbours to the left and right
 * @param nearRows the neighbours above and below
 * @param farColumns the pixels two columns away
 * @param farRows the pixels two rows away
 */
public record Sharpness(
    boolean blurs, Band diagonal, Band nearColumns, Band nearRows, Band farColumns, Band farRows) {
  private static final int LEVELS = 24;

  /** A gain and a limit, each 0 to 255. */
  public record Band(int gain, int limit) {
    /** Checks both. */
    public Band {
      Ranges.requireByte("gain", gain);
      Ranges.requireByte("limit", limit);
    }
  }

  /** Returns a sharpening from 1 (slight) to 24 (harsh). */
  public static Sharpness sharpen(int level) {
    Ranges.require("sharpening level", level, 1, LEVELS);
    Band near = new Band(10 * level, 8 + 2 * level);
    Band far = new Band(2 * level, 4 + level);
    return new Sharpness(false, far, near, near, far, far);
  }

  /** Returns a blur from 1 (slight) to 24 (about a five-pixel disc). */
  public static Sharpness blur(int level) {
    Ranges.require("blur level", level, 1, LEVELS);
    Band near = new Band(Math.min(255, 21 * level), 255);
    Band diagonal = new Band(Math.min(255, 14 * level), 255);
    Band far = new Band(level * level / 3, 255);
    return new Sharpness(true, diagonal, near, near, far, far);
  }
}
