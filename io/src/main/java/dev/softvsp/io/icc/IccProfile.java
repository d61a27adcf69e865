package dev.softvsp.io.icc;

import java.awt.color.CMMException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An embedded ICC profile of grey or RGB, which converts a file's samples to sRGB. */
public interface IccProfile {
  /** A longer profile is treated as damaged. */
  int MAX_BYTES = 16 << 20;

  /** Returns whether this describes only grey. */
  boolean isGrey();

  /**
   * Converts a row of samples, 0 to 1, in place.
   *
   * @param bands the samples in a pixel, of which grey or R, G and B come first
   */
  void toSrgb(double[] row, int bands, boolean grey);

  /** Returns null if the profile is sRGB's or, with a notice, if it cannot be used. */
  static @Nullable IccProfile of(byte[] bytes, Consumer<String> notices) {
    try {
      CurveProfile curves = CurveProfile.parse(bytes);
      if (curves == null) {
        return new TableProfile(bytes);
      }
      return curves.isSrgb() ? null : curves;
    } catch (IllegalArgumentException | IndexOutOfBoundsException | CMMException _) {
      notices.accept(notApplied("the colour profile is damaged, or is not for grey or RGB"));
      return null;
    }
  }

  /** Returns the notice that colours may be wrong. */
  static String notApplied(String why) {
    return why + "; the samples are taken as sRGB";
  }
}
