package dev.softvsp.io.file;

import java.io.IOException;
import java.util.Optional;

/** The magic numbers of well-known kinds of file, whether or not they can be read. */
public enum Signature {
  Y4M("Y4M", "YUV4MPEG2"),
  PNG("PNG", "\211PNG\r\n\032\n"),
  JPEG("JPEG", "\377\330\377"),
  TIFF("TIFF or DNG", "II*\0", "MM\0*", "II+\0", "MM\0+"),
  GIF("GIF", "GIF87a", "GIF89a"),
  WEBP("WebP", "RIFF????WEBP"),
  NPY("NumPy", "\223NUMPY"),
  BRCM("BRCM", "BRCM"),
  FITS("FITS", "SIMPLE  ="),
  PFM("PFM", "PF\n", "Pf\n"),
  JPEG_2000("JPEG 2000", "\0\0\0\fjP  ", "\377\117\377\121"),
  JPEG_XL("JPEG XL", "\0\0\0\fJXL "),
  EXR("OpenEXR", "v/1\1"),
  RADIANCE("Radiance HDR", "#?RADIANCE", "#?RGBE"),
  DPX("DPX", "SDPX", "XPDS"),
  PSD("Photoshop", "8BPS"),
  QOI("QOI", "qoif"),
  DDS("DDS", "DDS |"),
  XISF("XISF", "XISF0100"),
  CAMERA("camera raw", "IIRO", "IIRS", "MMOR", "IIU\0", "FUJIFILMCCD"),
  SER("SER video", "LUCAM-RECORD"),
  RIFF("RIFF (AVI or WAV)", "RIFF"),
  MP4("MP4, QuickTime or HEIF", "????ftyp", "????moov", "????mdat"),
  MATROSKA("Matroska or WebM", "\032\105\337\243"),
  OGG("Ogg", "OggS"),
  FLV("FLV", "FLV\1"),
  IVF("IVF", "DKIF"),
  MPEG("MPEG", "\0\0\1\272", "\0\0\1\263"),
  H264("H.264 or H.265", "\0\0\0\1\147", "\0\0\0\1\047", "\0\0\0\1\100\1"),
  ZIP("zip or .npz", "PK\3\4"),
  GZIP("gzip", "\037\213\010"),
  BZIP2("bzip2", "BZh?1AY&SY"),
  XZ("xz", "\3757zXZ\0"),
  ZSTD("Zstandard", "\050\265\057\375"),
  LZ4("LZ4", "\004\042\115\030"),
  SEVEN_ZIP("7-Zip", "7z\274\257\047\034"),
  RAR("RAR", "Rar!\032\007"),
  HDF5("HDF5", "\211HDF\r\n\032\n"),
  MATLAB("MATLAB", "MATLAB "),
  PICKLE("Python pickle", "\200\004\225", "\200\005\225"),
  PDF("PDF", "%PDF-"),
  GIT_LFS("Git LFS pointer", "version http");

  /** The bytes that are looked at. A live pipe must send that many before anything happens. */
  public static final int BYTES = 12;

  private static final char ANY = '?';

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
  private final String[] patterns;

  Signature(String label, String... patterns) {
    this.label = label;
    this.patterns = patterns;
  }

  /** Returns the kind of file that comes next, without consuming any of it. */
  public static Optional<Signature> peek(ByteInput input) throws IOException {
    String start = input.peek(BYTES);
    for (Signature signature : values()) {
      for (String pattern : signature.patterns) {
        if (matches(start, pattern)) {
          return Optional.of(signature);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean matches(String start, String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      char wanted = pattern.charAt(i);
      if (i == start.length() || (wanted != ANY && wanted != start.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether this kind of file comes next. */
  public boolean isNext(ByteInput input) throws IOException {
    return peek(input).orElse(null) == this;
  }

  /** Refuses FITS, whose big-endian, offset words would pass for a sensor's samples. */
  public static void refuseFits(ByteInput input) throws IOException {
    if (FITS.isNext(input)) {
      throw new IOException("FITS cannot be read; save the image as a 16-bit TIFF or a .npy");
    }
  }

  /** Returns what users call this kind of file. */
  public String label() {
    return label;
  }
}
