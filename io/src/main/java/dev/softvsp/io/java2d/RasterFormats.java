package dev.softvsp.io.java2d;

import dev.softvsp.frame.PixelFormat;
import java.awt.image.BufferedImage;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches Java 2D's ways of storing a pixel with pixel formats. */
final class RasterFormats {
  private static final List<PixelFormat> BYTE_ORDERED =
      List.of(
          PixelFormat.GREY,
          PixelFormat.RGB,
          PixelFormat.BGR,
          PixelFormat.RGBA,
          PixelFormat.BGRA,
          PixelFormat.ARGB,
          PixelFormat.ABGR,
          PixelFormat.RGBX,
          PixelFormat.BGRX,
          PixelFormat.XRGB,
          PixelFormat.XBGR);

  private RasterFormats() {}

  /** Returns the format of a {@code BufferedImage} type whose pixels are words. */
  static @Nullable PixelFormat ofPacked(int imageType) {
    boolean little = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
    return switch (imageType) {
      case BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_INT_ARGB_PRE ->
          little ? PixelFormat.BGRA : PixelFormat.ARGB;
      case BufferedImage.TYPE_INT_RGB -> little ? PixelFormat.BGRX : PixelFormat.XRGB;
      case BufferedImage.TYPE_INT_BGR -> little ? PixelFormat.RGBX : PixelFormat.XBGR;
      case BufferedImage.TYPE_USHORT_565_RGB -> little ? PixelFormat.RGB565 : PixelFormat.RGB565_BE;
      case BufferedImage.TYPE_USHORT_555_RGB ->
          little ? PixelFormat.XRGB1555 : PixelFormat.XRGB1555_BE;
      default -> null;
    };
  }

  /** Returns the format that has its bands at these bytes of a pixel. */
  static @Nullable PixelFormat ofBands(int[] offsets, int pixelBytes) {
    for (PixelFormat format : BYTE_ORDERED) {
      if (format.rowBytes(0, 1) == pixelBytes && Arrays.equals(offsets, bands(format))) {
        return format;
      }
    }
    return null;
  }

  /** Returns the bytes that hold grey, or R, G, B and any alpha; none for other formats. */
  static int[] bands(PixelFormat format) {
    if (!BYTE_ORDERED.contains(format)) {
      return new int[0];
    }
    String bytes = format.memoryLayout().replace(" ", "");
    return "YRGBA".chars().map(bytes::indexOf).filter(offset -> offset >= 0).toArray();
  }
}
