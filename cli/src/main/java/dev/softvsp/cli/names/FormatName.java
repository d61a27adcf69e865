package dev.softvsp.cli.names;

import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.ResolvedName;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A format as the user named it.
 *
 * @param ambiguityNote what to tell the user if the name means other bytes to another family
 */
public record FormatName(Alias alias, Optional<String> ambiguityNote) implements InputFormat {
  public PixelFormat format() {
    return alias.format();
  }

  /**
   * Looks a name up, with or without its family's prefix.
   *
   * @throws TypeConversionException if it is unknown or ambiguous
   */
  public static FormatName parse(String text) {
    try {
      ResolvedName found = ResolvedName.of(text);
      return new FormatName(found.alias(), found.ambiguityNote());
    } catch (ResolvedName.UnknownName e) {
      String advice = e.suggestion(Stream.of(Histograms.values()).map(Enum::name).toList());
      throw new TypeConversionException(
          "unknown format " + text + (advice.isEmpty() ? "; see 'softvsp formats'" : advice));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** Parses the name of a format to write. */
  public static final class Parser implements ITypeConverter<FormatName> {
    @Override
    public FormatName convert(String text) {
      FormatName name = parse(text);
      if (name.alias.coding().isDeep()) {
        throw new TypeConversionException(
            text
                + " has "
                + name.alias.coding().bits()
                + " bits, and only 8 are written; use --format "
                + (name.format() == PixelFormat.ARGB ? "softvsp:ARGB" : name.format().name())
                + ", or if the input is "
                + text
                + ", the flag is --in-format");
      }
      return name;
    }
  }
}
