package dev.softvsp.frame.packing;

/** What a field of a pixel holds. The colour channels are in the R-Car VSP's order. */
public enum PixelChannel {
  /** R, Cr or H. */
  FIRST,
  /** G, Y or S. */
  SECOND,
  /** B, Cb or V. */
  THIRD,
  ALPHA,
  /** The luma of the second row, in a group that covers two rows. */
  LOWER_LUMA,
  UNUSED;

  static PixelChannel named(String name) {
    return switch (name) {
      case "R", "Cr", "H" -> FIRST;
      case "G", "Y", "S" -> SECOND;
      case "B", "Cb", "V" -> THIRD;
      case "A" -> ALPHA;
      case "Y'" -> LOWER_LUMA;
      case "X" -> UNUSED;
      default -> throw new IllegalArgumentException("no channel is called " + name);
    };
  }
}
