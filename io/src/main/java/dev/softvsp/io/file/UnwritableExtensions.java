package dev.softvsp.io.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The extensions of well-known kinds of file for which there is no encoder. */
public final class UnwritableExtensions {
  private static final String PICTURES =
      "apng avif avifs cur dds dcm dpx emf eps exr fit fits fts fz gif hdr heic heics heif hif icns"
          + " ico j2c j2k jp2 jpf jpx jxl jxr ktx ktx2 mng pbm pcx pfm psb psd qoi sgi svg tga"
          + " wbmp webp wmf xbm xcf xpm";

  /** Formats that can be written, but only under their usual extensions. */
  private static final String RARE_SPELLINGS = "dib jfif jpe mjpeg mjpg";

  private static final String CAMERAS = "arw cr2 cr3 nef orf pef raf rw2";
  private static final String VIDEOS =
      "3g2 3gp asf av1 avi dv flv h264 h265 h266 hevc ivf m2ts m2v m4v mkv mov mp4 mpeg"
          + " mpg mts mxf nut obu ogg ogv ts vob vp8 vp9 vvc webm wmv";
  private static final String OTHERS = "7z bz2 gz h5 npz pdf ps tar tgz xz zip zst";

  private UnwritableExtensions() {}

  /** Returns an error message if a path has one of these extensions, and otherwise null. */
  public static @Nullable String reason(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    String extension = name.substring(dot + 1);
    String all = String.join(" ", PICTURES, RARE_SPELLINGS, CAMERAS, VIDEOS, OTHERS);
    boolean known = dot >= 0 && List.of(all.split(" ")).contains(extension);
    return known ? "." + extension + " files cannot be written" : null;
  }
}
