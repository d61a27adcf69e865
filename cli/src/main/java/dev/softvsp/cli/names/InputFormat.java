package dev.softvsp.cli.names;

import java.util.Locale;
import picocli.CommandLine.ITypeConverter;

/** What a file holds that its start does not tell: frames, a raw block, or saved histograms. */
public sealed interface InputFormat permits FormatName, InputFormat.Histograms, InputFormat.Block {
  /** V4L2's metadata formats. */
  enum Histograms implements InputFormat {
    /** The HGO's. */
    VSPH,
    /** The HGT's. */
    VSPT
  }

  /** Samples with a header of their own, which may follow a JPEG. */
  enum Block implements InputFormat {
    /** As raspistill and raspiraw write it. */
    BRCM
  }

  /** Parses a flag's value. */
  final class Parser implements ITypeConverter<InputFormat> {
    @Override
    public InputFormat convert(String text) {
      return switch (text.toUpperCase(Locale.ROOT).replaceFirst("^(V4L2|FOURCC):", "")) {
        case "VSPH", "V4L2_META_FMT_VSP1_HGO" -> Histograms.VSPH;
        case "VSPT", "V4L2_META_FMT_VSP1_HGT" -> Histograms.VSPT;
        case "BRCM" -> Block.BRCM;
        default -> FormatName.parse(text);
      };
    }
  }
}
