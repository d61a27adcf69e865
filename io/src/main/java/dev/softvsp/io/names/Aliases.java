package dev.softvsp.io.names;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.stream.SampleCoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The table of every family's names. */
public final class Aliases {
  /** Each line is a format and its names. The VSP's names for packed RGB follow from a rule. */
  private static final String TABLE =
      """
      RGB v4l2:RGB24 fourcc:RGB3,BG24 ffmpeg:rgb24 gst:RGB drm:BGR888 libyuv:RAW android:RGB_888 vsp:RGB888
      BGR v4l2:BGR24 fourcc:BGR3,RG24 ffmpeg:bgr24 gst:BGR drm:RGB888 libyuv:RGB24 java:TYPE_3BYTE_BGR vsp:BGR888
      RGBA v4l2:RGBA32 fourcc:AB24 ffmpeg:rgba,bgr32 gst:RGBA drm:ABGR8888 libyuv:ABGR android:RGBA_8888,ARGB_8888 vsp:RGBA8888
      BGRA v4l2:ABGR32 fourcc:AR24 ffmpeg:bgra,rgb32 gst:BGRA drm:ARGB8888 libyuv:ARGB java:TYPE_INT_ARGB,TYPE_INT_ARGB_PRE
      ARGB v4l2:ARGB32 fourcc:BA24 ffmpeg:argb gst:ARGB drm:BGRA8888 libyuv:BGRA vsp:ARGB8888
      ABGR v4l2:BGRA32 fourcc:RA24 ffmpeg:abgr gst:ABGR drm:RGBA8888 libyuv:RGBA java:TYPE_4BYTE_ABGR,TYPE_4BYTE_ABGR_PRE vsp:ABGR8888
      RGBX v4l2:RGBX32 fourcc:XB24 ffmpeg:rgb0 gst:RGBx drm:XBGR8888 android:RGBX_8888 java:TYPE_INT_BGR
      BGRX v4l2:XBGR32,BGR32 fourcc:XR24,BGR4 ffmpeg:bgr0 gst:BGRx drm:XRGB8888 java:TYPE_INT_RGB
      XRGB v4l2:XRGB32,RGB32 fourcc:BX24,RGB4 ffmpeg:0rgb gst:xRGB drm:BGRX8888
      XBGR v4l2:BGRX32 fourcc:RX24 ffmpeg:0bgr gst:xBGR drm:RGBX8888
      RGB48 v4l2:RGB48 fourcc:RGB6,BG48 ffmpeg:rgb48le,rgb48 drm:BGR161616
      RGB_PLANAR gst:RGBP
      BGR_PLANAR gst:BGRP
      GBR_PLANAR ffmpeg:gbrp gst:GBR
      RGB332 v4l2:RGB332 fourcc:RGB1,RGB8 drm:RGB332 vsp:RGB332
      RGB565 v4l2:RGB565 fourcc:RGBP ffmpeg:rgb565le,rgb565 gst:RGB16 drm:RGB565,RG16 libyuv:RGB565 android:RGB_565 java:TYPE_USHORT_565_RGB
      ARGB4444 v4l2:ARGB444 fourcc:AR12 drm:ARGB4444 libyuv:ARGB4444
      XRGB4444 v4l2:XRGB444,RGB444 fourcc:XR12,R444 ffmpeg:rgb444le,rgb444 drm:XRGB4444
      RGBA4444 v4l2:RGBA444 fourcc:RA12 drm:RGBA4444
      RGBX4444 v4l2:RGBX444 fourcc:RX12 drm:RGBX4444
      ABGR4444 v4l2:ABGR444 fourcc:AB12 drm:ABGR4444
      XBGR4444 v4l2:XBGR444 fourcc:XB12 ffmpeg:bgr444le,bgr444 drm:XBGR4444
      BGRA4444 v4l2:BGRA444 fourcc:GA12 drm:BGRA4444,BA12
      BGRX4444 v4l2:BGRX444 fourcc:BX12 drm:BGRX4444
      ARGB1555 v4l2:ARGB555 fourcc:AR15 drm:ARGB1555 libyuv:ARGB1555
      XRGB1555 v4l2:XRGB555,RGB555 fourcc:XR15,RGBO ffmpeg:rgb555le,rgb555 gst:RGB15 drm:XRGB1555 java:TYPE_USHORT_555_RGB
      RGBA5551 v4l2:RGBA555 fourcc:RA15 drm:RGBA5551
      RGBX5551 v4l2:RGBX555 fourcc:RX15 drm:RGBX5551
      ABGR1555 v4l2:ABGR555 fourcc:AB15 drm:ABGR1555
      XBGR1555 v4l2:XBGR555 fourcc:XB15 ffmpeg:bgr555le,bgr555 gst:BGR15 drm:XBGR1555
      BGRA5551 v4l2:BGRA555 fourcc:BA15 drm:BGRA5551
      BGRX5551 v4l2:BGRX555 fourcc:BX15 drm:BGRX5551
      RGB565_BE v4l2:RGB565X fourcc:RGBR ffmpeg:rgb565be drm:RGB565_BE
      XRGB4444_BE ffmpeg:rgb444be
      ARGB1555_BE v4l2:ARGB555X
      XRGB1555_BE v4l2:XRGB555X,RGB555X fourcc:RGBQ ffmpeg:rgb555be
      GREY v4l2:GREY fourcc:Y800 ffmpeg:gray,gray8,y8 gst:GRAY8 drm:R8 libyuv:I400,J400 android:Y8 java:TYPE_BYTE_GRAY
      NV12 v4l2:NV12,NV12M fourcc:NM12 ffmpeg:nv12 gst:NV12 drm:NV12 libyuv:NV12 vsp:YUV420_SEMI_NV12,YUV420_SEMI_PLANAR
      NV21 v4l2:NV21,NV21M fourcc:NM21 ffmpeg:nv21 gst:NV21 drm:NV21 libyuv:NV21 android:NV21 vsp:YUV420_SEMI_NV21
      NV16 v4l2:NV16,NV16M fourcc:NM16 ffmpeg:nv16 gst:NV16 drm:NV16 libyuv:NV16 android:NV16 vsp:YUV422_SEMI_NV16,YUV422_SEMI_PLANAR
      NV61 v4l2:NV61,NV61M fourcc:NM61 gst:NV61 drm:NV61 vsp:YUV422_SEMI_NV61
      NV24 v4l2:NV24 ffmpeg:nv24 gst:NV24 drm:NV24 libyuv:NV24 vsp:YUV444_SEMI_PLANAR
      NV42 v4l2:NV42 ffmpeg:nv42 drm:NV42
      I420 v4l2:YUV420,YUV420M fourcc:YU12,YM12,IYUV ffmpeg:yuv420p,yuvj420p gst:I420 drm:YUV420 libyuv:I420,J420,H420,F420,U420 vsp:YUV420_PLANAR
      YV12 v4l2:YVU420,YVU420M fourcc:YV12,YM21 gst:YV12 drm:YVU420 libyuv:YV12 android:YV12
      I422 v4l2:YUV422P,YUV422M fourcc:422P,YM16,YU16 ffmpeg:yuv422p,yuvj422p gst:Y42B drm:YUV422 libyuv:I422,J422,H422,F422,U422 vsp:YUV422_PLANAR
      YV16 v4l2:YVU422M fourcc:YM61,YV16 drm:YVU422 libyuv:YV16
      I444 v4l2:YUV444M fourcc:YM24,YU24 ffmpeg:yuv444p,yuvj444p gst:Y444 drm:YUV444 libyuv:I444,J444,H444,F444,U444 vsp:YUV444_PLANAR
      YV24 v4l2:YVU444M fourcc:YM42,YV24 drm:YVU444 libyuv:YV24
      I411 v4l2:YUV411P fourcc:411P,YU11 ffmpeg:yuv411p,yuvj411p gst:Y41B drm:YUV411
      I444A ffmpeg:yuva444p gst:A444
      YUYV v4l2:YUYV ffmpeg:yuyv422 gst:YUY2 drm:YUYV libyuv:YUY2 android:YUY2 vsp:YUV422_INT0_YUY2
      YVYU v4l2:YVYU ffmpeg:yvyu422 gst:YVYU drm:YVYU vsp:YUV422_INT0_YVYU
      UYVY v4l2:UYVY ffmpeg:uyvy422 gst:UYVY drm:UYVY libyuv:UYVY vsp:YUV422_INT0_UYVY,YUV422_INTERLEAVED0
      VYUY v4l2:VYUY gst:VYUY drm:VYUY
      YYUV v4l2:YYUV vsp:YUV422_INTERLEAVED1
      YUV24 v4l2:YUV24 fourcc:YUV3,VU24 gst:v308 drm:VUY888 vsp:YUV444_INTERLEAVED
      YYYYUV vsp:YUV420_INTERLEAVED
      HSV v4l2:HSV24 fourcc:HSV3
      XHSV v4l2:HSV32 fourcc:HSV4
      """;

  /** V4L2 has no such names, but they have one meaning and commands may use them. */
  private static final String UNLISTED =
      """
      NV24 v4l2:NV24M
      NV42 v4l2:NV42M
      I422 v4l2:YUV422
      YV16 v4l2:YVU422
      YV24 v4l2:YVU444
      """;

  private static final String BIG_ENDIAN = "_BE";
  private static final List<Alias> ALL = read();
  private static final List<Alias> ACCEPTED = withUnlisted();

  private Aliases() {}

  /** Returns every name that its family really defines. */
  public static List<Alias> all() {
    return ALL;
  }

  /** Returns every name that can be looked up. */
  static List<Alias> accepted() {
    return ACCEPTED;
  }

  /** Returns the names of a format in a coding. */
  public static List<Alias> of(PixelFormat format, SampleCoding coding) {
    return ALL.stream()
        .filter(alias -> alias.format() == format && alias.coding().equals(coding))
        .toList();
  }

  /** Reads names such as {@code v4l2:NV12,NV12M ffmpeg:nv12}. */
  static List<Alias> parse(String names, PixelFormat format, SampleCoding coding) {
    List<Alias> aliases = new ArrayList<>();
    for (String column : names.split(" ", -1)) {
      int colon = column.indexOf(':');
      NameFamily family = Objects.requireNonNull(NameFamily.withPrefix(column.substring(0, colon)));
      for (String name : column.substring(colon + 1).split(",", -1)) {
        aliases.add(new Alias(family, name, format, coding));
      }
    }
    return aliases;
  }

  private static void addTable(List<Alias> aliases, String table) {
    for (String line : table.strip().split("\n", -1)) {
      String[] columns = line.split(" ", 2);
      for (Alias alias : parse(columns[1], PixelFormat.valueOf(columns[0]), SampleCoding.PLAIN)) {
        add(aliases, alias.family(), alias.name(), alias.format());
      }
    }
  }

  private static List<Alias> withUnlisted() {
    List<Alias> aliases = new ArrayList<>(ALL);
    addTable(aliases, UNLISTED);
    return List.copyOf(aliases);
  }

  private static List<Alias> read() {
    List<Alias> aliases = new ArrayList<>();
    for (PixelFormat format : PixelFormat.values()) {
      aliases.add(new Alias(NameFamily.SOFTVSP, format.name(), format));
    }
    addTable(aliases, TABLE);
    aliases.addAll(DeepAliases.read());
    for (PixelFormat format : PixelFormat.values()) {
      if (format.name().endsWith(BIG_ENDIAN)) {
        add(aliases, NameFamily.VSP, format.name().replace(BIG_ENDIAN, ""), format);
      }
    }
    for (Mosaic mosaic : Mosaic.values()) {
      for (RawCoding coding : RawCoding.values()) {
        aliases.addAll(SensorAliases.of(mosaic, coding));
      }
    }
    return List.copyOf(aliases);
  }

  private static void add(List<Alias> aliases, NameFamily family, String name, PixelFormat format) {
    aliases.add(new Alias(family, name, format));
    if (family == NameFamily.VSP) {
      // On output the manual calls the alpha field P, for pad.
      String output = format.hasAlpha() ? name.replace('A', 'P') : name;
      aliases.add(new Alias(family, "VSP_IN_".concat(name), format));
      aliases.add(new Alias(family, "VSP_OUT_".concat(output), format));
    }
  }
}
