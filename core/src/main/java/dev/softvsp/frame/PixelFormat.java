package dev.softvsp.frame;

import static dev.softvsp.frame.ColorFamily.YCBCR;

import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the way a frame's pixels lie in memory.
 *
 * <p>Formats made of whole bytes are named in order of address, so {@link #BGRA} is the bytes B, G,
 * R, A: an {@code int} of the form {@code 0xAARRGGBB} on a little-endian machine. Formats with
 * narrower fields are named from the top bit of a word, which is little-endian unless the name ends
 * in {@code _BE}. {@link #memoryLayout()} spells each one out. The order of the constants is not
 * part of the API. Later releases may add constants.
 */
public enum PixelFormat {
  RGB("R G B"),
  BGR("B G R"),
  RGBA("R G B A"),
  BGRA("B G R A"),
  ARGB("A R G B"),
  ABGR("A B G R"),
  RGBX("R G B X"),
  BGRX("B G R X"),
  XRGB("X R G B"),
  XBGR("X B G R"),

  RGB332("R3 G3 B2"),
  RGB565("R5 G6 B5 LE"),
  ARGB4444("A4 R4 G4 B4 LE"),
  XRGB4444("X4 R4 G4 B4 LE"),
  RGBA4444("R4 G4 B4 A4 LE"),
  RGBX4444("R4 G4 B4 X4 LE"),
  ABGR4444("A4 B4 G4 R4 LE"),
  BGRA4444("B4 G4 R4 A4 LE"),
  ARGB1555("A1 R5 G5 B5 LE"),
  XRGB1555("X1 R5 G5 B5 LE"),
  RGBA5551("R5 G5 B5 A1 LE"),
  RGBX5551("R5 G5 B5 X1 LE"),
  ABGR1555("A1 B5 G5 R5 LE"),
  BGRA5551("B5 G5 R5 A1 LE"),

  RGB565_BE("R5 G6 B5"),
  ARGB4444_BE("A4 R4 G4 B4"),
  XRGB4444_BE("X4 R4 G4 B4"),
  RGBA4444_BE("R4 G4 B4 A4"),
  RGBX4444_BE("R4 G4 B4 X4"),
  ABGR4444_BE("A4 B4 G4 R4"),
  BGRA4444_BE("B4 G4 R4 A4"),
  ARGB1555_BE("A1 R5 G5 B5"),
  XRGB1555_BE("X1 R5 G5 B5"),
  RGBA5551_BE("R5 G5 B5 A1"),
  RGBX5551_BE("R5 G5 B5 X1"),
  ABGR1555_BE("A1 B5 G5 R5"),
  BGRA5551_BE("B5 G5 R5 A1"),
  XRGB6666_BE("X6 R6 G6 B6"),
  RGBX6666_BE("R6 G6 B6 X6"),
  XXXRGB2666_BE("X2 R6 X2 G6 X2 B6"),
  XXXBGR2666_BE("X2 B6 X2 G6 X2 R6"),
  RGBXXX6662_BE("R6 X2 G6 X2 B6 X2"),
  XRGB16565_BE("X16 R5 G6 B5"),
  XRGB14666_BE("X14 R6 G6 B6"),
  XXRGB7666_BE("X7 R6 G3 X7 G3 B6"),
  AXRGB86666_BE("A8 X6 R6 G6 B6"),
  XRGBA66668_BE("X6 R6 G6 B6 A8"),
  ARGBX86666_BE("A8 R6 G6 B6 X6"),
  RGBXA66668_BE("R6 G6 B6 X6 A8"),
  AXXXRGB82666_BE("A8 X2 R6 X2 G6 X2 B6"),
  XXXRGBA26668_BE("X2 R6 X2 G6 X2 B6 A8"),
  ARGBXXX86662_BE("A8 R6 X2 G6 X2 B6 X2"),
  RGBXXXA66628_BE("R6 X2 G6 X2 B6 X2 A8"),

  GREY(YCBCR, 1, 1, "Y"),
  NV12(YCBCR, 2, 2, "Y | Cb Cr"),
  NV21(YCBCR, 2, 2, "Y | Cr Cb"),
  NV16(YCBCR, 2, 1, "Y | Cb Cr"),
  NV61(YCBCR, 2, 1, "Y | Cr Cb"),
  NV24(YCBCR, 1, 1, "Y | Cb Cr"),
  NV42(YCBCR, 1, 1, "Y | Cr Cb"),
  I420(YCBCR, 2, 2, "Y | Cb | Cr"),
  YV12(YCBCR, 2, 2, "Y | Cr | Cb"),
  I422(YCBCR, 2, 1, "Y | Cb | Cr"),
  YV16(YCBCR, 2, 1, "Y | Cr | Cb"),
  I444(YCBCR, 1, 1, "Y | Cb | Cr"),
  YV24(YCBCR, 1, 1, "Y | Cr | Cb"),
  I411(YCBCR, 4, 1, "Y | Cb | Cr"),
  I444A(YCBCR, 1, 1, "Y | Cb | Cr | A"),
  YUYV(YCBCR, 2, 1, "Y Cb Y Cr"),
  YVYU(YCBCR, 2, 1, "Y Cr Y Cb"),
  UYVY(YCBCR, 2, 1, "Cb Y Cr Y"),
  VYUY(YCBCR, 2, 1, "Cr Y Cb Y"),
  YYUV(YCBCR, 2, 1, "Y Y Cb Cr"),
  YUV24(YCBCR, 1, 1, "Y Cb Cr"),
  /**
   * The R-Car VSP's interleaved 4:2:0. The order of its bytes is not public; this one is assumed.
   */
  YYYYUV(YCBCR, 2, 2, "Y Y Y' Y' Cb Cr"),

  HSV(ColorFamily.HSV, 1, 1, "H S V"),
  AHSV(ColorFamily.HSV, 1, 1, "A H S V"),

  RGGB_8(Mosaic.RGGB, RawCoding.BITS_8),
  RGGB_10(Mosaic.RGGB, RawCoding.BITS_10),
  RGGB_12(Mosaic.RGGB, RawCoding.BITS_12),
  RGGB_14(Mosaic.RGGB, RawCoding.BITS_14),
  RGGB_16(Mosaic.RGGB, RawCoding.BITS_16),
  RGGB_10P(Mosaic.RGGB, RawCoding.PACKED_10),
  RGGB_12P(Mosaic.RGGB, RawCoding.PACKED_12),
  RGGB_COMP1(Mosaic.RGGB, RawCoding.COMP1),
  RGGB_COMP2(Mosaic.RGGB, RawCoding.COMP2),
  RGGB_COMP3(Mosaic.RGGB, RawCoding.COMP3),
  GRBG_8(Mosaic.GRBG, RawCoding.BITS_8),
  GRBG_10(Mosaic.GRBG, RawCoding.BITS_10),
  GRBG_12(Mosaic.GRBG, RawCoding.BITS_12),
  GRBG_14(Mosaic.GRBG, RawCoding.BITS_14),
  GRBG_16(Mosaic.GRBG, RawCoding.BITS_16),
  GRBG_10P(Mosaic.GRBG, RawCoding.PACKED_10),
  GRBG_12P(Mosaic.GRBG, RawCoding.PACKED_12),
  GRBG_COMP1(Mosaic.GRBG, RawCoding.COMP1),
  GRBG_COMP2(Mosaic.GRBG, RawCoding.COMP2),
  GRBG_COMP3(Mosaic.GRBG, RawCoding.COMP3),
  GBRG_8(Mosaic.GBRG, RawCoding.BITS_8),
  GBRG_10(Mosaic.GBRG, RawCoding.BITS_10),
  GBRG_12(Mosaic.GBRG, RawCoding.BITS_12),
  GBRG_14(Mosaic.GBRG, RawCoding.BITS_14),
  GBRG_16(Mosaic.GBRG, RawCoding.BITS_16),
  GBRG_10P(Mosaic.GBRG, RawCoding.PACKED_10),
  GBRG_12P(Mosaic.GBRG, RawCoding.PACKED_12),
  GBRG_COMP1(Mosaic.GBRG, RawCoding.COMP1),
  GBRG_COMP2(Mosaic.GBRG, RawCoding.COMP2),
  GBRG_COMP3(Mosaic.GBRG, RawCoding.COMP3),
  BGGR_8(Mosaic.BGGR, RawCoding.BITS_8),
  BGGR_10(Mosaic.BGGR, RawCoding.BITS_10),
  BGGR_12(Mosaic.BGGR, RawCoding.BITS_12),
  BGGR_14(Mosaic.BGGR, RawCoding.BITS_14),
  BGGR_16(Mosaic.BGGR, RawCoding.BITS_16),
  BGGR_10P(Mosaic.BGGR, RawCoding.PACKED_10),
  BGGR_12P(Mosaic.BGGR, RawCoding.PACKED_12),
  BGGR_COMP1(Mosaic.BGGR, RawCoding.COMP1),
  BGGR_COMP2(Mosaic.BGGR, RawCoding.COMP2),
  BGGR_COMP3(Mosaic.BGGR, RawCoding.COMP3),
  MONO_8(Mosaic.MONO, RawCoding.BITS_8),
  MONO_10(Mosaic.MONO, RawCoding.BITS_10),
  MONO_12(Mosaic.MONO, RawCoding.BITS_12),
  MONO_14(Mosaic.MONO, RawCoding.BITS_14),
  MONO_16(Mosaic.MONO, RawCoding.BITS_16),
  MONO_10P(Mosaic.MONO, RawCoding.PACKED_10),
  MONO_12P(Mosaic.MONO, RawCoding.PACKED_12),
  MONO_COMP1(Mosaic.MONO, RawCoding.COMP1),
  MONO_COMP2(Mosaic.MONO, RawCoding.COMP2),
  MONO_COMP3(Mosaic.MONO, RawCoding.COMP3),

  /** A plane for each colour, as neural networks take them. */
  RGB_PLANAR("R | G | B"),
  BGR_PLANAR("B | G | R"),
  /** FFmpeg's {@code gbrp}. */
  GBR_PLANAR("G | B | R"),
  XBGR4444("X4 B4 G4 R4 LE"),
  BGRX4444("B4 G4 R4 X4 LE"),
  XBGR1555("X1 B5 G5 R5 LE"),
  BGRX5551("B5 G5 R5 X1 LE"),
  XHSV(ColorFamily.HSV, 1, 1, "X H S V"),
  /**
   * Three little-endian words: R, G, B. Only {@code RawBuilder.developTo16Bits} fills all the bits;
   * other pipelines read each word's high byte, and write their 8-bit result to both bytes.
   */
  RGB48("B16 G16 R16 LE"),

  RGGB_14P(Mosaic.RGGB, RawCoding.PACKED_14),
  GRBG_14P(Mosaic.GRBG, RawCoding.PACKED_14),
  GBRG_14P(Mosaic.GBRG, RawCoding.PACKED_14),
  BGGR_14P(Mosaic.BGGR, RawCoding.PACKED_14),
  MONO_14P(Mosaic.MONO, RawCoding.PACKED_14);

  private final ColorFamily family;
  private final int chromaColumns;
  private final int chromaRows;
  private final String memoryLayout;
  private final @Nullable Mosaic mosaic;
  private final @Nullable RawCoding coding;

  PixelFormat(String memoryLayout) {
    this(ColorFamily.RGB, 1, 1, memoryLayout);
  }

  PixelFormat(ColorFamily family, int chromaColumns, int chromaRows, String memoryLayout) {
    this.family = family;
    this.chromaColumns = chromaColumns;
    this.chromaRows = chromaRows;
    this.memoryLayout = memoryLayout;
    this.mosaic = null;
    this.coding = null;
  }

  PixelFormat(Mosaic mosaic, RawCoding coding) {
    this.family = ColorFamily.RAW;
    this.chromaColumns = 1;
    this.chromaRows = 1;
    this.memoryLayout = mosaic + ": " + coding.description();
    this.mosaic = mosaic;
    this.coding = coding;
  }

  /** Returns the format of a sensor's samples. */
  public static PixelFormat raw(Mosaic mosaic, RawCoding coding) {
    Objects.requireNonNull(mosaic, "mosaic");
    return Stream.of(values())
        .filter(format -> format.mosaic == mosaic && format.coding == coding)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the order of a {@link ColorFamily#RAW} format's colours. */
  public Optional<Mosaic> mosaic() {
    return Optional.ofNullable(mosaic);
  }

  /** Returns how a {@link ColorFamily#RAW} format stores its samples. */
  public Optional<RawCoding> coding() {
    return Optional.ofNullable(coding);
  }

  /** Returns what the colour channels mean. */
  public ColorFamily family() {
    return family;
  }

  /** Returns how many columns share a chroma sample: 2 for 4:2:0 and 4:2:2, 1 for RGB. */
  public int chromaColumns() {
    return chromaColumns;
  }

  /** Returns how many rows share a chroma sample: 2 for 4:2:0, otherwise 1. */
  public int chromaRows() {
    return chromaRows;
  }

  /**
   * Returns the repeating group of each plane, such as {@code "Y | Cb Cr"} or {@code "R5 G6 B5
   * LE"}. A bare letter is a byte. A letter with a number is that many bits, from the top of a word
   * that is big-endian unless marked {@code LE}. X is unused, and Y' is luma of the next row. A raw
   * format is described in words.
   */
  public String memoryLayout() {
    return memoryLayout;
  }

  /** Returns whether pixels carry alpha. */
  public boolean hasAlpha() {
    return memoryLayout.contains("A");
  }

  /** Returns the number of planes. */
  public int planeCount() {
    return coding != null ? 1 : planes().size();
  }

  /** Returns the bytes in one row of a plane, without padding. Odd sizes round up. */
  public int rowBytes(int plane, int width) {
    if (coding != null) {
      Objects.checkIndex(plane, 1);
      return coding.rowBytes(width);
    }
    Packing packing = planes().get(plane);
    return Math.multiplyExact(
        Math.ceilDiv(width, holdsChroma(packing) ? chromaColumns : 1), packing.bytes());
  }

  /** Returns the number of rows in a plane. Odd sizes round up. */
  public int rows(int plane, int height) {
    return Math.ceilDiv(
        height, coding == null && holdsChroma(planes().get(plane)) ? chromaRows : 1);
  }

  private static boolean holdsChroma(Packing packing) {
    return packing.has(PixelChannel.FIRST) || packing.has(PixelChannel.THIRD);
  }

  private List<Packing> planes() {
    return Packing.of(memoryLayout);
  }
}
