package dev.softvsp.io;

import static dev.softvsp.frame.PixelFormat.GREY;
import static dev.softvsp.frame.PixelFormat.I411;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.I422;
import static dev.softvsp.frame.PixelFormat.I444;
import static dev.softvsp.frame.PixelFormat.I444A;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.RGBA;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.softvsp.frame.PixelFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Names a kind of file, and tells which pixel formats can be written to it. */
public enum Container {
  /** Frames end to end with no header, in any format. */
  RAW,
  /** YUV4MPEG2: planar YCbCr video. */
  Y4M,
  /** Grey, RGB or RGBA. */
  PNG,
  /** Grey or RGB, with loss. */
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
  PAM;

  /** Returns the container that a name's extension picks, in any case; {@link #RAW} if none. */
  public static Container of(Path path) {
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
      default -> RAW;
    };
  }

  /** Returns whether this holds pictures, whose grey is full range and whose alpha is straight. */
  public boolean isImage() {
    return this != RAW && this != Y4M;
  }

  /** Returns the formats that can be written. */
  public List<PixelFormat> formats() {
    return switch (this) {
      case RAW -> List.of(PixelFormat.values());
      case Y4M -> List.of(I444, I444A, I422, I420, I411, GREY);
      case PNG, TIFF, PAM -> List.of(RGB, RGBA, GREY);
      case JPEG, PNM -> List.of(RGB, GREY);
      case PGM -> List.of(GREY);
      case PPM -> List.of(RGB);
    };
  }

  /** Returns the format among {@link #formats()} that loses the least of the given one. */
  public PixelFormat nearest(PixelFormat format) {
    List<PixelFormat> held = formats();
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
}
