package dev.softvsp.io.names;

import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.stream.SampleCoding;
import java.util.ArrayList;
import java.util.List;

/** The names of formats with more than 8 bits a sample, which are rounded when read. */
final class DeepAliases {
  /**
   * Each line is the format after rounding, the storage, its depths, and the names, in which #
   * stands for the depth. FFmpeg's big-endian and bare names follow from the little-endian ones.
   */
  private static final String TABLE =
      """
      NV12 TOP 10,12 v4l2:P0#
      NV12 TOP 12 v4l2:P012M fourcc:PM12
      NV12 TOP 10,12,16 ffmpeg:p0#le drm:P0# libyuv:P0#
      NV12 TOP 10 gst:P010_10LE android:YCBCR_P010
      NV12 TOP 12,16 gst:P0#_LE
      NV16 TOP 10 drm:P210
      NV16 TOP 10,12,16 ffmpeg:p2#le libyuv:P2#
      NV24 TOP 10,12,16 ffmpeg:p4#le libyuv:P4#
      YUYV TOP 10,12,16 v4l2:Y2# ffmpeg:y2#le drm:Y2#
      YUYV TOP 10 gst:Y210
      YUYV TOP 12 gst:Y212_LE
      I420 LOW 9,10,12,14,16 ffmpeg:yuv420p#le
      I420 LOW 10,12,16 drm:S0#
      I420 LOW 10,12 gst:I420_#LE libyuv:I0#,H0#
      I420 LOW 10 libyuv:F010,U010
      I422 LOW 9,10,12,14,16 ffmpeg:yuv422p#le
      I422 LOW 10,12,16 drm:S2#
      I422 LOW 10,12 gst:I422_#LE libyuv:I2#,H2#
      I422 LOW 10 libyuv:F210,U210
      I444 LOW 9,10,12,14,16 ffmpeg:yuv444p#le
      I444 LOW 10,12,16 gst:Y444_#LE drm:S4#
      I444 LOW 10,12 libyuv:I4#,H4#
      GREY LOW 9,10,12,14,16 ffmpeg:gray#le
      GREY LOW 16 gst:GRAY16_LE
      GBR_PLANAR LOW 9,10,12,14,16 ffmpeg:gbrp#le
      GBR_PLANAR LOW 10,12 gst:GBR_#LE
      BGRA PACKED 10 v4l2:ARGB2101010 fourcc:AR30 gst:BGR10A2_LE drm:ARGB2101010 libyuv:AR30
      BGRX PACKED 10 fourcc:XR30 ffmpeg:x2rgb10le drm:XRGB2101010
      RGBA PACKED 10 fourcc:AB30 gst:RGB10A2_LE drm:ABGR2101010 libyuv:AB30 android:RGBA_1010102
      RGBX PACKED 10 fourcc:XB30 ffmpeg:x2bgr10le drm:XBGR2101010
      ABGR PACKED 10 v4l2:RGBA1010102 fourcc:RA30 drm:RGBA1010102
      XBGR PACKED 10 v4l2:RGBX1010102 fourcc:RX30 drm:RGBX1010102
      ARGB PACKED 10 fourcc:BA30 drm:BGRA1010102
      XRGB PACKED 10 fourcc:BX30 drm:BGRX1010102
      """;

  private static final int FIRST_NAMES = 3;

  private DeepAliases() {}

  static List<Alias> read() {
    List<Alias> aliases = new ArrayList<>();
    for (String line : TABLE.strip().split("\n", -1)) {
      String[] columns = line.split(" ", FIRST_NAMES + 1);
      PixelFormat format = PixelFormat.valueOf(columns[0]);
      SampleCoding.Storage storage = SampleCoding.Storage.valueOf(columns[1]);
      for (String bits : columns[2].split(",", -1)) {
        SampleCoding coding = new SampleCoding(storage, Integer.parseInt(bits));
        for (Alias alias : Aliases.parse(columns[FIRST_NAMES].replace("#", bits), format, coding)) {
          aliases.add(alias);
          if (alias.family() == NameFamily.FFMPEG) {
            addByteOrders(aliases, alias);
          }
        }
      }
    }
    return aliases;
  }

  private static void addByteOrders(List<Alias> aliases, Alias little) {
    String bare = little.name().substring(0, little.name().length() - "le".length());
    SampleCoding coding = little.coding();
    aliases.add(new Alias(NameFamily.FFMPEG, bare, little.format(), coding));
    if (coding.storage() != SampleCoding.Storage.PACKED) {
      SampleCoding.Storage big =
          coding.storage() == SampleCoding.Storage.TOP
              ? SampleCoding.Storage.TOP_BE
              : SampleCoding.Storage.LOW_BE;
      aliases.add(
          new Alias(
              NameFamily.FFMPEG,
              bare.concat("be"),
              little.format(),
              new SampleCoding(big, coding.bits())));
    }
  }
}
