package dev.softvsp.rcar.lower;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspFormats;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Surface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Maps a job's formats and colour spaces to the core library's. */
final class FormatMapping {
  private static final String BIG_ENDIAN = "_BE";
  private static final Map<Integer, PixelFormat> BY_VALUE = collect();

  private FormatMapping() {}

  private static Map<Integer, PixelFormat> collect() {
    Map<Integer, PixelFormat> formats = new HashMap<>();
    // PixelFormat names each big-endian bit-field layout as the hardware manual does, plus _BE.
    for (PixelFormat format : PixelFormat.values()) {
      if (format.name().endsWith(BIG_ENDIAN)) {
        Long value = Constants.all().get("VSP_IN_" + format.name().replace(BIG_ENDIAN, ""));
        if (value != null) {
          formats.put(value.intValue(), format);
        }
      }
    }
    formats.put(VspFormats.VSP_IN_RGB332, PixelFormat.RGB332);
    formats.put(VspFormats.VSP_IN_RGB888, PixelFormat.RGB);
    formats.put(VspFormats.VSP_IN_BGR888, PixelFormat.BGR);
    formats.put(VspFormats.VSP_IN_ARGB8888, PixelFormat.ARGB);
    formats.put(VspFormats.VSP_IN_RGBA8888, PixelFormat.RGBA);
    formats.put(VspFormats.VSP_IN_ABGR8888, PixelFormat.ABGR);
    formats.put(VspFormats.VSP_IN_RGB_CLUT_DATA, PixelFormat.GREY);
    formats.put(VspFormats.VSP_IN_YUV_CLUT_DATA, PixelFormat.GREY);
    formats.put(VspFormats.VSP_IN_YUV444_SEMI_PLANAR, PixelFormat.NV24);
    formats.put(VspFormats.VSP_IN_YUV422_SEMI_NV16, PixelFormat.NV16);
    formats.put(VspFormats.VSP_IN_YUV422_SEMI_NV61, PixelFormat.NV61);
    formats.put(VspFormats.VSP_IN_YUV420_SEMI_NV12, PixelFormat.NV12);
    formats.put(VspFormats.VSP_IN_YUV420_SEMI_NV21, PixelFormat.NV21);
    formats.put(VspFormats.VSP_IN_YUV444_INTERLEAVED, PixelFormat.YUV24);
    formats.put(VspFormats.VSP_IN_YUV422_INT0_UYVY, PixelFormat.UYVY);
    formats.put(VspFormats.VSP_IN_YUV422_INT0_YUY2, PixelFormat.YUYV);
    formats.put(VspFormats.VSP_IN_YUV422_INT0_YVYU, PixelFormat.YVYU);
    formats.put(VspFormats.VSP_IN_YUV422_INTERLEAVED1, PixelFormat.YYUV);
    formats.put(VspFormats.VSP_IN_YUV420_INTERLEAVED, PixelFormat.YYYYUV);
    formats.put(VspFormats.VSP_IN_YUV444_PLANAR, PixelFormat.I444);
    formats.put(VspFormats.VSP_IN_YUV422_PLANAR, PixelFormat.I422);
    formats.put(VspFormats.VSP_IN_YUV420_PLANAR, PixelFormat.I420);
    return Map.copyOf(formats);
  }

  /** Returns the layout that a {@code format} has when every {@code swap} bit is set. */
  static PixelFormat of(int format) {
    return Objects.requireNonNull(BY_VALUE.get(format));
  }

  /** Returns the family of a surface's pixels in memory. */
  static ColorFamily storedFamily(Surface surface) {
    return FormatStorage.isYuv(surface.format()) ? ColorFamily.YCBCR : ColorFamily.RGB;
  }

  /**
   * Returns the family of a surface's pixels inside the VSP, on the other side of its {@code csc}
   * from memory.
   */
  static ColorFamily innerFamily(Surface surface) {
    boolean converts = surface.csc() == Vsp.VSP_CSC_ON;
    return FormatStorage.isYuv(surface.format()) == converts ? ColorFamily.RGB : ColorFamily.YCBCR;
  }

  /** Applies a surface's {@code csc}, in either direction. */
  static PipelineBuilder convert(PipelineBuilder picture, Surface surface, ColorFamily to) {
    return surface.csc() == Vsp.VSP_CSC_ON ? picture.assume(space(surface)).convert(to) : picture;
  }

  private static ColorSpace space(Surface surface) {
    boolean full = surface.clrcng() == Vsp.VSP_FULL_COLOR;
    if (surface.iturbt() == Vsp.VSP_ITURBT_709) {
      return full ? ColorSpace.BT709_STUDIO_RGB : ColorSpace.BT709_LIMITED;
    }
    return full ? ColorSpace.BT601_FULL : ColorSpace.BT601_LIMITED;
  }

  /** Returns how many bits an RGB format has for R, G, B or A. */
  static int bits(PixelFormat format, char channel) {
    int bits = 0;
    for (String field : fields(format)) {
      if (field.charAt(0) == channel) {
        bits += field.length() == 1 ? Byte.SIZE : Integer.parseInt(field.substring(1));
      }
    }
    return bits;
  }

  /**
   * Returns the format, if there is one, that equals this one after a byte swap: it has at byte
   * {@code i ^ mask} of each pixel group what this one has at byte {@code i}.
   */
  static Optional<PixelFormat> swapped(PixelFormat format, int mask) {
    List<String> fields = fields(format);
    if (format.planeCount() > 1) {
      return Optional.empty();
    } else if (mask == 1 && format.rowBytes(0, 1) == 2) {
      return withLayout(format.memoryLayout() + " LE");
    } else if (mask > 3 || fields.size() != 4 || format.memoryLayout().matches(".*\\d.*")) {
      return Optional.empty();
    } else if ((fields.indexOf("Y") ^ mask) > (fields.lastIndexOf("Y") ^ mask)) {
      // No format has its second pixel's luma first.
      return Optional.empty();
    }
    return withLayout(
        IntStream.range(0, 4).mapToObj(i -> fields.get(i ^ mask)).collect(Collectors.joining(" ")));
  }

  private static List<String> fields(PixelFormat format) {
    return List.of(format.memoryLayout().split(" "));
  }

  private static Optional<PixelFormat> withLayout(String layout) {
    return Stream.of(PixelFormat.values()).filter(f -> f.memoryLayout().equals(layout)).findFirst();
  }
}
