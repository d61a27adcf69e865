package dev.softvsp.io.names;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.stream.RawGeometry;
import java.util.ArrayList;
import java.util.List;

/** How each family of software pads a frame that has no stated strides. */
public final class ImpliedPadding {
  /** The notice that an input does not follow its family's rule. */
  public static final String ABSENT =
      "the length only fits unpadded rows, so they are taken as such";

  private static final int GSTREAMER_ALIGNMENT = 4;
  private static final int ANDROID_ALIGNMENT = 16;

  private ImpliedPadding() {}

  /** Returns a geometry with the padding that a name implies, if any. */
  public static RawGeometry of(Alias alias, RawGeometry unpadded) {
    FrameLayout layout = unpadded.layout();
    PixelFormat format = layout.format();
    if (format.family() == ColorFamily.RAW) {
      boolean fromPi = alias.family() == NameFamily.DRM || format.name().contains("_COMP");
      return fromPi
          ? unpadded.withStrides(PiStrides.of(format, layout.width()).subList(0, 1))
          : unpadded;
    }
    if (alias.family() == NameFamily.GST) {
      // GStreamer's high-bit-depth planar 4:2:2 has an even number of rows, as 4:2:0 does.
      boolean even = format.chromaRows() == 2 || alias.name().startsWith("I422_");
      return aligned(unpadded, GSTREAMER_ALIGNMENT)
          .withPaddedHeight(roundUp(layout.height(), even ? 2 : 1));
    }
    boolean android =
        alias.family() == NameFamily.ANDROID
            && (format == PixelFormat.YV12 || format == PixelFormat.GREY);
    return android ? aligned(unpadded, ANDROID_ALIGNMENT) : unpadded;
  }

  private static RawGeometry aligned(RawGeometry unpadded, int bytes) {
    List<Integer> strides = new ArrayList<>();
    for (int row : unpadded.strides()) {
      strides.add(roundUp(row, bytes));
    }
    return unpadded.withStrides(strides);
  }

  private static int roundUp(int value, int step) {
    return Math.ceilDiv(value, step) * step;
  }
}
