package dev.softvsp.cli.names;

import dev.softvsp.cli.flags.Advice;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * A format as the user named it.
 *
 * @param doubt what to tell the user if the name means other bytes to another family
 */
public record FormatName(Alias alias, Optional<String> doubt) implements InputFormat {
  /** A R G B by address, but B G R A to libyuv and Java, and R G B A to Android. */
  private static final String NEVER_BARE = "ARGB";

  /** Whose meaning a disputed bare name takes. */
  private static final List<Family> PREFERRED = List.of(Family.V4L2, Family.SOFTVSP, Family.FOURCC);

  public PixelFormat format() {
    return alias.format();
  }

  /**
   * Looks a name up, with or without its family's prefix.
   *
   * @throws TypeConversionException if it is unknown or ambiguous
   */
  public static FormatName parse(String text) {
    int colon = text.indexOf(':');
    Family family = colon < 0 ? null : family(text.substring(0, colon));
    String name = text.substring(colon + 1).replace("V4L2_PIX_FMT_", "");
    List<Alias> matches = new ArrayList<>();
    for (Alias alias : Aliases.all()) {
      if (isIn(family, alias) && isSpelt(alias, name)) {
        matches.add(alias);
      }
    }
    if (matches.isEmpty()) {
      throw unknown(text, family, name);
    }
    // V4L2 and DRM give a few fourccs, such as RG16, different meanings.
    if (matches.stream().anyMatch(alias -> alias.family() == family)) {
      matches.removeIf(alias -> alias.family() != family);
    }
    Alias chosen = choose(name, matches);
    for (Alias other : matches) {
      // FFmpeg's lower case is as good as a prefix, unless it is FFmpeg that disagrees.
      boolean meant = other.name().equals(name) || !isSpeltExactly(matches, name);
      if (other.format() != chosen.format() && meant) {
        String taken = name + " is taken as " + chosen.format().memoryLayout();
        return new FormatName(chosen, Optional.of(taken + "; " + other.meaning()));
      }
    }
    return new FormatName(chosen, Optional.empty());
  }

  private static Family family(String prefix) {
    Family family = Family.withPrefix(prefix);
    if (family == null) {
      List<String> prefixes = Stream.of(Family.values()).map(Family::prefix).toList();
      throw new TypeConversionException(
          "expected a prefix of "
              + String.join(", ", prefixes)
              + ", but got "
              + prefix
              + Advice.forWord(prefix, prefixes));
    }
    return family;
  }

  private static boolean isIn(@Nullable Family family, Alias alias) {
    boolean hasFourccs = family == Family.V4L2 || family == Family.DRM;
    return family == null
        || alias.family() == family
        || (hasFourccs && alias.family() == Family.FOURCC)
        || (family == Family.FOURCC && alias.family() == Family.V4L2 && alias.name().length() == 4);
  }

  /** Letter case is part of a fourcc. */
  private static boolean isSpelt(Alias alias, String name) {
    return alias.family() == Family.FOURCC
        ? alias.name().equals(name)
        : alias.name().equalsIgnoreCase(name);
  }

  private static boolean isSpeltExactly(List<Alias> matches, String name) {
    for (Alias alias : matches) {
      if (alias.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static Alias choose(String name, List<Alias> matches) {
    Map<PixelFormat, Alias> meanings = new LinkedHashMap<>();
    for (Alias alias : matches) {
      meanings.putIfAbsent(alias.format(), alias);
    }
    if (meanings.size() == 1) {
      return matches.getFirst();
    }
    for (Family family : name.equals(NEVER_BARE) ? List.<Family>of() : PREFERRED) {
      for (Alias alias : matches) {
        if (alias.family() == family) {
          return alias;
        }
      }
    }
    List<String> choices = meanings.values().stream().map(Alias::meaning).toList();
    throw new TypeConversionException(name + " is ambiguous: " + String.join("; ", choices));
  }

  private static TypeConversionException unknown(
      String text, @Nullable Family family, String name) {
    List<String> known =
        Stream.concat(
                Aliases.all().stream().filter(alias -> isIn(family, alias)).map(Alias::name),
                Stream.of(InputFormat.Histograms.values()).map(Enum::name))
            .filter(other -> !other.equals(name))
            .toList();
    String suggestion = Spelling.suggestion(name, known);
    return new TypeConversionException(
        "unknown format " + text + (suggestion.isEmpty() ? "; see 'softvsp formats'" : suggestion));
  }

  /** Parses a flag's value. */
  public static final class Parser implements ITypeConverter<FormatName> {
    @Override
    public FormatName convert(String text) {
      return parse(text);
    }
  }
}
