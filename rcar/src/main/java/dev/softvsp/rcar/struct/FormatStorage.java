package dev.softvsp.rcar.struct;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.VspFormats;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The planes and chroma subsampling of a {@code format}, from which its rows' sizes and addresses
 * follow.
 *
 * @param planes 1, 2 (Cb and Cr together) or 3
 * @param columnBytes the bytes that a column takes in a row of the first plane
 * @param halfWidth whether two columns share their chroma
 * @param halfHeight whether two lines share their chroma; with one plane they also share a row
 */
public record FormatStorage(int planes, int columnBytes, boolean halfWidth, boolean halfHeight) {
  /** The bit of a {@code format} that marks it as YCbCr. */
  private static final int YUV_BIT = 0x40;

  /** The bits of a {@code format} that only reorder samples, as NV21 does to NV12. */
  private static final int SAMPLE_ORDER_BITS = 0xC000;

  /** The second byte of an RGB or indexed {@code format} is its bytes per pixel. */
  private static final int PIXEL_BYTES_SHIFT = 8;

  private static final Set<Long> FORMATS =
      Constants.all().entrySet().stream()
          .filter(entry -> entry.getKey().startsWith("VSP_IN_"))
          .map(entry -> entry.getValue())
          .collect(Collectors.toUnmodifiableSet());

  /** Returns the storage of an input or output format, or nothing if the value is no format. */
  public static Optional<FormatStorage> of(int format) {
    return FORMATS.contains((long) format) ? Optional.of(ofValidFormat(format)) : Optional.empty();
  }

  public static boolean isIndexed(int format) {
    return format == VspFormats.VSP_IN_RGB_CLUT_DATA || format == VspFormats.VSP_IN_YUV_CLUT_DATA;
  }

  public static boolean isYuv(int format) {
    return (format & YUV_BIT) != 0;
  }

  /**
   * Converts a {@code swap} member to an XOR mask: byte {@code i} of a format, as the hardware
   * manual draws it, lies at address {@code i ^ mask}. With all four swap bits set the mask is 0,
   * and bytes lie in order.
   */
  public static int swapMask(int swap) {
    return ~swap & Hardware.ALL_SWAPS;
  }

  /** Returns the size of the aligned groups within which a swap exchanges bytes. */
  public static int swapGroup(int mask) {
    return Math.max(1, 2 * Integer.highestOneBit(mask));
  }

  private static FormatStorage ofValidFormat(int format) {
    return switch (format & ~SAMPLE_ORDER_BITS) {
      case VspFormats.VSP_IN_YUV444_SEMI_PLANAR -> new FormatStorage(2, 1, false, false);
      case VspFormats.VSP_IN_YUV422_SEMI_PLANAR -> new FormatStorage(2, 1, true, false);
      case VspFormats.VSP_IN_YUV420_SEMI_PLANAR -> new FormatStorage(2, 1, true, true);
      case VspFormats.VSP_IN_YUV444_INTERLEAVED -> new FormatStorage(1, 3, false, false);
      case VspFormats.VSP_IN_YUV422_INTERLEAVED0, VspFormats.VSP_IN_YUV422_INTERLEAVED1 ->
          new FormatStorage(1, 2, true, false);
      case VspFormats.VSP_IN_YUV420_INTERLEAVED -> new FormatStorage(1, 3, true, true);
      case VspFormats.VSP_IN_YUV444_PLANAR -> new FormatStorage(3, 1, false, false);
      case VspFormats.VSP_IN_YUV422_PLANAR -> new FormatStorage(3, 1, true, false);
      case VspFormats.VSP_IN_YUV420_PLANAR -> new FormatStorage(3, 1, true, true);
      default -> new FormatStorage(1, format >> PIXEL_BYTES_SHIFT, false, false);
    };
  }

  /** Returns the bytes that this many columns take in a row of a plane. */
  public long rowBytes(int plane, int columns) {
    return plane == 0
        ? (long) columns * columnBytes
        : (halfWidth ? columns / 2L : columns) * (planes == 2 ? 2 : 1);
  }

  /** Returns the rows of memory that this many lines take in a plane. */
  public int rows(int plane, int lines) {
    return halfHeight && (plane > 0 || planes == 1) ? lines / 2 : lines;
  }

  /** Returns the address of a plane's first byte once the offsets are added, not wrapped. */
  public long start(Surface surface, int plane) {
    long base = plane == 0 ? surface.addr() : plane == 1 ? surface.addrC0() : surface.addrC1();
    long stride = plane == 0 ? surface.stride() : surface.strideC();
    return base + rows(plane, surface.yOffset()) * stride + rowBytes(plane, surface.xOffset());
  }
}
