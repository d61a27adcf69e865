package dev.softvsp.io;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.raw.RawDecoder;
import dev.softvsp.io.stream.Decoder;
import dev.softvsp.io.stream.Limits;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Tells a {@link FrameReader} how the frames of a headerless dump are stored.
 *
 * {@snippet :
 * RawLayout dump = RawLayout.of(FrameLayout.of(PixelFormat.NV12, 1920, 1080)).withStrides(2048).withPaddedHeight(1088);
 * }
 *
 * <p>Raw layouts are immutable.
 */
public final class RawLayout {
  private final FrameLayout layout;
  private final int[] strides;
  private final int paddedHeight;

  private RawLayout(FrameLayout layout, int[] strides, int paddedHeight) {
    this.layout = layout;
    this.strides = strides;
    this.paddedHeight = paddedHeight;
  }

  /** Returns the layout of frames without padding. */
  public static RawLayout of(FrameLayout layout) {
    int[] strides = new int[layout.format().planeCount()];
    for (int p = 0; p < strides.length; p++) {
      strides[p] = layout.format().rowBytes(p, layout.width());
    }
    return new RawLayout(layout, strides, layout.height());
  }

  /**
   * Returns this layout with padded rows. Given the first plane's stride alone, the others follow
   * from it as in V4L2: the same for NV12's chroma, half for I420's. Given two, the third plane
   * takes the second's.
   *
   * @throws IllegalArgumentException if a row does not fit its stride, or there are too many
   */
  public RawLayout withStrides(int... bytes) {
    PixelFormat format = layout.format();
    if (bytes.length < 1 || bytes.length > strides.length) {
      throw new IllegalArgumentException(
          format + " has " + strides.length + " plane(s), but got " + bytes.length + " strides");
    }
    int[] all = new int[strides.length];
    for (int p = 0; p < all.length; p++) {
      all[p] =
          p > 0 && bytes.length == 1
              ? format.rowBytes(p, bytes[0] / format.rowBytes(0, 1))
              : bytes[Math.min(p, bytes.length - 1)];
      int row = format.rowBytes(p, layout.width());
      if (all[p] < row || all[p] > Limits.STRIDE) {
        String range = "it must be from " + row + ", a row of " + layout + ", to " + Limits.STRIDE;
        throw new IllegalArgumentException(
            "the stride of plane " + p + " is " + all[p] + " bytes; " + range);
      }
    }
    return new RawLayout(layout, all, paddedHeight);
  }

  /**
   * Returns this layout with unused rows after each plane, as when 1080 rows are stored as 1088.
   *
   * @param rows the first plane's rows, with the padding
   * @throws IllegalArgumentException if that is less than the picture's height
   */
  public RawLayout withPaddedHeight(int rows) {
    if (rows < layout.height()) {
      throw new IllegalArgumentException(
          "the padded height is " + rows + ", less than that of " + layout);
    }
    return new RawLayout(layout, strides, rows);
  }

  Decoder decoder(ByteInput input, Consumer<String> notices) throws IOException {
    return new RawDecoder(input, layout, strides, paddedHeight, notices);
  }
}
