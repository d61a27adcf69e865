package dev.softvsp.cli.histogram;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.histogram.HistogramMode;
import java.util.List;

/**
 * How one of the HGO's channels is labelled.
 *
 * @param rgb its colour in drawings, readable on white and on black
 * @param isDrawn false for the chroma of a grey picture, which is constant
 */
record ChannelLabel(String name, int rgb, boolean isDrawn) {
  private static final int RED = 0xE0443E;
  private static final int GREEN = 0x2FA05A;
  private static final int BLUE = 0x3B7DDD;
  private static final int GREY = 0x7A828C;
  private static final int PURPLE = 0xA05CD0;
  private static final int AMBER = 0xD9901A;

  ChannelLabel(String name, int rgb) {
    this(name, rgb, true);
  }

  /** Returns the channels that a mode counts in a picture, in the VSP's order. */
  static List<ChannelLabel> of(HistogramMode mode, ColorFamily family, boolean grey) {
    if (mode != HistogramMode.CHANNELS_64) {
      return List.of(new ChannelLabel(mode == HistogramMode.LUMA_256 ? "Y" : "max(R,G,B)", GREY));
    }
    return switch (family) {
      case RGB, RAW ->
          List.of(
              new ChannelLabel("R", RED),
              new ChannelLabel("G", GREEN),
              new ChannelLabel("B", BLUE));
      case YCBCR ->
          List.of(
              new ChannelLabel("Cr", RED, !grey),
              new ChannelLabel("Y", GREY),
              new ChannelLabel("Cb", BLUE, !grey));
      case HSV ->
          List.of(
              new ChannelLabel("H", PURPLE),
              new ChannelLabel("S", AMBER),
              new ChannelLabel("V", GREY));
    };
  }

  /** Returns the channels of a saved buffer, which does not say what it counted. */
  static List<ChannelLabel> ofSaved(HistogramMode mode) {
    return switch (mode) {
      case CHANNELS_64 ->
          List.of(
              new ChannelLabel("R/Cr/H", RED),
              new ChannelLabel("G/Y/S", GREEN),
              new ChannelLabel("B/Cb/V", BLUE));
      case LUMA_256 -> List.of(new ChannelLabel("Y or max(R,G,B)", GREY));
      case MAX_RGB_64, MAX_RGB_256 -> of(mode, ColorFamily.RGB, false);
    };
  }
}
