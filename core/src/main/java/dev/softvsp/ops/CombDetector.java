package dev.softvsp.ops;

/**
 * Makes adaptive de-interlacing distrust neighbouring fields where weaving them would comb, even if
 * they agree with each other. That catches a flash in one field, but softens fine still stripes.
 *
 * @param offset how far, in levels, a woven row may lie outside the rows around it before that
 *     counts as combing
 * @param ceiling the most levels of motion that combing may count as; 0 switches the detector off
 * @param gradient how much motion each level beyond the offset counts as, in 64ths of a level
 */
public record CombDetector(int offset, int ceiling, int gradient) {
  /** The default of the FDP, R-Car's de-interlacer. Its ceiling is 0. */
  public static final CombDetector OFF = new CombDetector(0x20, 0, 0x40);

  /** Checks that each is 0 to 255. */
  public CombDetector {
    Ranges.requireByte("comb offset", offset);
    Ranges.requireByte("comb ceiling", ceiling);
    Ranges.requireByte("comb gradient", gradient);
  }
}
