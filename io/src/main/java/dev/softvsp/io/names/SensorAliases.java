package dev.softvsp.io.names;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** The names of sensors' formats, which are all generated, except the fourccs. */
final class SensorAliases {
  /** For RGGB, GRBG, GBRG, BGGR and mono. A dash is no fourcc, or one that is also the name. */
  private static final Map<RawCoding, String> FOURCCS =
      Map.ofEntries(
          Map.entry(RawCoding.BITS_8, "RGGB GRBG GBRG BA81 -"),
          Map.entry(RawCoding.BITS_10, "RG10 BA10 GB10 BG10 -"),
          Map.entry(RawCoding.BITS_12, "RG12 BA12 GB12 BG12 -"),
          Map.entry(RawCoding.BITS_14, "RG14 GR14 GB14 BG14 -"),
          Map.entry(RawCoding.BITS_16, "RG16 GR16 GB16 BYR2 -"),
          Map.entry(RawCoding.PACKED_10, "pRAA pgAA pGAA pBAA -"),
          Map.entry(RawCoding.PACKED_12, "pRCC pgCC pGCC pBCC -"),
          Map.entry(RawCoding.PACKED_14, "pREE pgEE pGEE pBEE -"),
          Map.entry(RawCoding.COMP1, "PC1R PC1G PC1g PC1B PC1M"),
          Map.entry(RawCoding.COMP2, "PC2R PC2G PC2g PC2B PC2M"),
          Map.entry(RawCoding.COMP3, "- - - - -"));

  private static final List<Mosaic> COLUMNS =
      List.of(Mosaic.RGGB, Mosaic.GRBG, Mosaic.GBRG, Mosaic.BGGR, Mosaic.MONO);

  private SensorAliases() {}

  /** Returns V4L2's, libcamera's and FFmpeg's names for a raw format. */
  static List<Alias> of(Mosaic mosaic, RawCoding coding) {
    PixelFormat format = PixelFormat.raw(mosaic, coding);
    List<Alias> aliases = new ArrayList<>();
    BiConsumer<NameFamily, String> add =
        (family, name) -> aliases.add(new Alias(family, name, format));
    // The AOT cache pre-links concatenation of strings but not of enums, hence name().
    String order = mosaic.name();
    String v4l2 = (mosaic == Mosaic.MONO ? "Y" : "S" + order) + coding.bits();
    String libcamera = (mosaic == Mosaic.MONO ? "R" : "S" + order) + coding.bits();
    switch (coding) {
      case COMP1, COMP2, COMP3 -> {
        add.accept(NameFamily.V4L2, "PISP_" + coding.name() + "_" + order);
        add.accept(NameFamily.DRM, order + "_PISP_" + coding.name());
        add.accept(NameFamily.DRM, order + "16_PISP_" + coding.name());
      }
      case PACKED_10, PACKED_12, PACKED_14 -> {
        add.accept(NameFamily.V4L2, v4l2 + "P");
        add.accept(NameFamily.DRM, libcamera + "_CSI2P");
      }
      default -> {
        // Y8 and R8 already mean GREY, a finished picture.
        if (format != PixelFormat.MONO_8) {
          add.accept(NameFamily.V4L2, v4l2);
          add.accept(NameFamily.DRM, libcamera);
        }
      }
    }
    String fourcc =
        Objects.requireNonNull(FOURCCS.get(coding)).split(" ", -1)[COLUMNS.indexOf(mosaic)];
    if (!fourcc.equals("-")) {
      add.accept(NameFamily.FOURCC, fourcc);
    }
    if (mosaic != Mosaic.MONO && (coding == RawCoding.BITS_8 || coding == RawCoding.BITS_16)) {
      String depth = coding == RawCoding.BITS_8 ? "8" : "16le";
      add.accept(NameFamily.FFMPEG, "bayer_" + order.toLowerCase(Locale.ROOT) + depth);
    }
    return aliases;
  }
}
