package dev.softvsp.io;

import static dev.softvsp.frame.PixelFormat.GREY;
import static dev.softvsp.frame.PixelFormat.I411;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.I422;
import static dev.softvsp.frame.PixelFormat.I444;
import static dev.softvsp.frame.PixelFormat.I444A;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.RGB48;
import static dev.softvsp.frame.PixelFormat.RGBA;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.stream.SensorSamples;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Names a kind of file, and tells which pixel formats can be written to it. Later releases may add
 * constants.
 */
public enum Container {
  /** Frames back to back with no header, in any format. */
  RAW,
  /** YUV4MPEG2: planar YCbCr video. */
  Y4M,
  /** Grey, RGB or RGBA. */
  PNG,
  /** Grey or RGB, lossy. */
  JPEG,
  /** Grey, RGB or RGBA. */
  TIFF,
  /** Netpbm's grey. */
  PGM,
  /** Netpbm's RGB. */
  PPM,
  /** Netpbm's grey or RGB. Every Netpbm file is reported as this when read. */
  PNM,
  /** Netpbm's grey, RGB or RGBA. */
  PAM,
  /** Adobe's Digital Negative: a sensor's samples with their metadata. It is only written. */
  DNG,
  /** Windows's bitmap: grey or RGB, and RGBA too when read. */
  BMP,
  /** Only read, and only the first picture of an animation. */
  GIF,
  /** Only read, and only the first picture of an animation. */
  WEBP,
  /** NumPy's array of uint8 or uint16: grey, RGB, RGBA or a sensor's unpacked samples. */
  NPY,
  /** The raw block of raspistill and raspiraw: a sensor's samples. It is only read. */
  BRCM;

  /** Returns the container that a name's extension picks, in any case; {@link #RAW} if none. */
  public static Container ofExtension(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".y4m" -> Y4M;
      case ".png" -> PNG;
      case ".jpg", ".jpeg" -> JPEG;
      case ".tif", ".tiff" -> TIFF;
      case ".pgm" -> PGM;
      case ".ppm" -> PPM;
      case ".pnm" -> PNM;
      case ".pam" -> PAM;
      case ".dng" -> DNG;
      case ".bmp" -> BMP;
      case ".gif" -> GIF;
      case ".webp" -> WEBP;
      case ".npy" -> NPY;
      default -> RAW;
    };
  }

  /** Returns whether this holds pictures, whose grey is full range and whose alpha is straight. */
  public boolean isImage() {
    return this != RAW && this != Y4M;
  }

  /**
   * Returns the formats that can be written, which for GIF, WebP and BRCM is none. PNG, TIFF and
   * Netpbm store raw ones as 16-bit grey.
   */
  public List<PixelFormat> formats() {
    return switch (this) {
      case RAW -> List.of(PixelFormat.values());
      case Y4M -> List.of(I444, I444A, I422, I420, I411, GREY);
      case PNG, TIFF, PAM -> withRaw(List.of(RawCoding.BITS_16), RGB, RGBA, GREY, RGB48);
      case JPEG, BMP -> List.of(RGB, GREY);
      case GIF, WEBP, BRCM -> List.of();
      case NPY -> withRaw(SensorSamples.UNPACKED, RGB, RGBA, GREY, RGB48);
      case PNM -> withRaw(List.of(RawCoding.BITS_16), RGB, GREY, RGB48);
      case PGM -> withRaw(List.of(RawCoding.BITS_16), GREY);
      case DNG -> withRaw(SensorSamples.UNPACKED);
      case PPM -> List.of(RGB, RGB48);
    };
  }

  private static List<PixelFormat> withRaw(List<RawCoding> codings, PixelFormat... pictures) {
    Stream<PixelFormat> raw =
        Stream.of(PixelFormat.values())
            .filter(format -> format.coding().filter(codings::contains).isPresent());
    return Stream.concat(Stream.of(pictures), raw).toList();
  }

  /**
   * Returns the format among {@link #formats()} that loses the least of the given one. A sensor's
   * samples stay samples in {@link #RAW}, {@link #DNG}, {@link #NPY} and {@link #PGM}; elsewhere
   * the answer is what they develop to. GIF and WebP answer as PNG does.
   */
  public PixelFormat nearest(PixelFormat format) {
    if (format.family() == ColorFamily.RAW && this != RAW) {
      return nearestToSamples(format.mosaic().orElseThrow(), format.coding().orElseThrow());
    }
    List<PixelFormat> held = formats().isEmpty() ? PNG.formats() : formats();
    if (held.contains(format)) {
      return format;
    }
    for (PixelFormat candidate : held) {
      boolean sameChroma =
          candidate.chromaColumns() == format.chromaColumns()
              && candidate.chromaRows() == format.chromaRows();
      if (candidate.hasAlpha() == format.hasAlpha() && (sameChroma || isImage())) {
        return candidate;
      }
    }
    return held.getFirst();
  }

  private PixelFormat nearestToSamples(Mosaic mosaic, RawCoding coding) {
    return switch (this) {
      case PGM -> PixelFormat.raw(mosaic, RawCoding.BITS_16);
      case DNG, NPY ->
          PixelFormat.raw(
              mosaic,
              SensorSamples.UNPACKED.stream()
                  .filter(unpacked -> unpacked.bits() == coding.bits())
                  .findAny()
                  .orElseThrow());
      default -> nearest(mosaic == Mosaic.MONO ? GREY : RGB);
    };
  }
}
