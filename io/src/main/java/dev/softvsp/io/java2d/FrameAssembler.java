package dev.softvsp.io.java2d;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.icc.IccProfile;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers rows of samples of any depth into a frame of 8-bit grey, RGB or RGBA. */
public final class FrameAssembler {
  private final FrameLayout layout;
  private final boolean grey;
  private final boolean premultiplied;
  private final @Nullable IccProfile profile;
  private final byte[] pixels;
  private int filled;

  /** The profile must be {@linkplain #suited suited} to the samples. */
  public FrameAssembler(
      int width,
      int height,
      boolean grey,
      boolean alpha,
      boolean premultiplied,
      @Nullable IccProfile profile) {
    this.grey = grey;
    this.premultiplied = premultiplied;
    this.profile = profile;
    PixelFormat opaque = grey ? PixelFormat.GREY : PixelFormat.RGB;
    layout =
        FrameLayout.of(alpha ? PixelFormat.RGBA : opaque, width, height)
            .withPremultiplied(premultiplied && profile == null);
    pixels = new byte[Math.toIntExact(layout.byteSize())];
  }

  /** Returns a profile if it suits the samples, and otherwise null with a notice. */
  public static @Nullable IccProfile suited(
      @Nullable IccProfile profile, boolean grey, Consumer<String> notices) {
    if (profile != null && profile.isGrey() && !grey) {
      notices.accept(
          IccProfile.notApplied("the colour profile is for grey, and the picture is not"));
      return null;
    }
    return profile;
  }

  /**
   * Adds the next row, and may overwrite it.
   *
   * @param row for each pixel, grey or R, G and B, then any alpha, then any others; all 0 to 1
   */
  public void add(double[] row) {
    int bands = row.length / layout.width();
    if (profile != null) {
      if (premultiplied) {
        unpremultiply(row, bands);
      }
      profile.toSrgb(row, bands, grey);
    }
    int channels = layout.format().rowBytes(0, 1);
    for (int channel = 0; channel < channels; channel++) {
      int at = filled + channel;
      for (int i = grey ? channel / 3 : channel; i < row.length; i += bands, at += channels) {
        pixels[at] = (byte) Math.clamp(Math.round(row[i] * 255), 0, 255);
      }
    }
    filled += layout.width() * channels;
  }

  private void unpremultiply(double[] row, int bands) {
    int colors = grey ? 1 : 3;
    for (int at = 0; at < row.length; at += bands) {
      double alpha = row[at + colors];
      for (int c = 0; c < colors; c++) {
        row[at + c] = alpha > 0 ? Math.min(1, row[at + c] / alpha) : 0;
      }
    }
  }

  /** Returns the frame, once every row is added. */
  public Frame frame() {
    return Frame.wrap(layout, pixels);
  }
}
