package dev.softvsp.rcar.struct;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.VspFormats;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a {@code format} lies in memory.
 *
 * @param planes 1, 2 (Cb and Cr together) or 3
 * @param columnBytes the bytes that a column takes in a row of the first plane
 * @param halfWidth whether two columns share their chroma
 * @param halfHeight whether two lines share their chroma; with one plane they also share a row
 */
public record Storage(int planes, int columnBytes, boolean halfWidth, boolean halfHeight) {
  private static final Set<Long> FORMATS =
      Constants.all().entrySet().stream()
          .filter(entry -> entry.getKey().startsWith("VSP_IN_"))
          .map(entry -> entry.getValue())
          .collect(Collectors.toUnmodifiableSet());

  /** Returns the storage of an input or output format, or nothing if the value is no format. */
  public static Optional<Storage> of(int format) {
    return FORMATS.contains((long) format) ? Optional.of(known(format)) : Optional.empty();
  }

  public static boolean isIndexed(int format) {
    return format == VspFormats.VSP_IN_RGB_CLUT_DATA || format == VspFormats.VSP_IN_YUV_CLUT_DATA;
  }

  public static boolean isYuv(int format) {
    return (format & 0x40) != 0;
  }

  /**
   * Under a {@code swap}, byte {@code i} of the manual's tables lies at address {@code i ^ mask}.
   */
  public static int swapMask(int swap) {
    return ~swap & 0x0F;
  }

  /** Returns the size of the aligned groups within which a swap exchanges bytes. */
  public static int swapGroup(int mask) {
    return Math.max(1, 2 * Integer.highestOneBit(mask));
  }

  private static Storage known(int format) {
    // The top two bits only reorder samples.
    return switch (format & 0x3FFF) {
      case VspFormats.VSP_IN_YUV444_SEMI_PLANAR -> new Storage(2, 1, false, false);
      case VspFormats.VSP_IN_YUV422_SEMI_PLANAR -> new Storage(2, 1, true, false);
      case VspFormats.VSP_IN_YUV420_SEMI_PLANAR -> new Storage(2, 1, true, true);
      case VspFormats.VSP_IN_YUV444_INTERLEAVED -> new Storage(1, 3, false, false);
      case VspFormats.VSP_IN_YUV422_INTERLEAVED0, VspFormats.VSP_IN_YUV422_INTERLEAVED1 ->
          new Storage(1, 2, true, false);
      case VspFormats.VSP_IN_YUV420_INTERLEAVED -> new Storage(1, 3, true, true);
      case VspFormats.VSP_IN_YUV444_PLANAR -> new Storage(3, 1, false, false);
      case VspFormats.VSP_IN_YUV422_PLANAR -> new Storage(3, 1, true, false);
      case VspFormats.VSP_IN_YUV420_PLANAR -> new Storage(3, 1, true, true);
      default -> new Storage(1, format >> 8, false, false);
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
