package dev.softvsp.io.names;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of looking up a format's name.
 *
 * @param ambiguityNote what to tell the user if the name means other bytes to another family
 */
public record ResolvedName(Alias alias, Optional<String> ambiguityNote) {
  /**
   * Needs a prefix: it is A R G B by address here, but B G R A to libyuv and Java, and R G B A to
   * Android.
   */
  private static final String NEVER_BARE = "ARGB";

  private static final String V4L2_CONSTANT = "V4L2_PIX_FMT_";

  /** V4L2's name and fourcc for a format that is not read. To DRM and GStreamer they are I444. */
  private static final List<String> V4L2_PACKED_444 = List.of("YUV444", "Y444");

  /** Which family wins, in order, when they disagree on a name without a prefix. */
  private static final List<NameFamily> PREFERRED =
      List.of(NameFamily.V4L2, NameFamily.SOFTVSP, NameFamily.FOURCC);

  /** What the names of sensors' formats look like, in upper case, even when misspelt. */
  private static final String SENSOR_LIKE =
      ".*(RGGB|GRBG|GBRG|BGGR|BAYER|PISP|COMP|CSI|MONO).*|S[RGB]{3}.*|P[RGB][A-E]{2}|PC\\d.|[RGB][RGBA]1[0246]";

  /**
   * Looks a name up, with or without its family's prefix.
   *
   * @throws IllegalArgumentException if it is unknown or ambiguous
   */
  public static ResolvedName of(String text) {
    int colon = text.indexOf(':');
    NameFamily family = colon < 0 ? null : family(text.substring(0, colon));
    String name = text.substring(colon + 1).replace(V4L2_CONSTANT, "");
    boolean constant = text.contains(V4L2_CONSTANT);
    boolean packed444 = V4L2_PACKED_444.contains(name.toUpperCase(Locale.ROOT));
    if (packed444 && (constant || family == NameFamily.V4L2 || family == NameFamily.FOURCC)) {
      throw new IllegalArgumentException(
          text + " packs a pixel in 16 bits, and is not supported; planar 4:4:4 is YUV444M");
    }
    List<Alias> matches = matches(name, family, constant ? NameFamily.V4L2 : family);
    if (matches.isEmpty()) {
      throw new UnknownName(text, family, name);
    }
    Alias chosen = choose(name, matches);
    String otherMeaning =
        packed444 && family == null
            ? "V4L2's packs a pixel in 16 bits"
            : otherMeaning(chosen, name, matches);
    return new ResolvedName(
        chosen,
        otherMeaning.isEmpty()
            ? Optional.empty()
            : Optional.of(name + " is taken as " + chosen.memoryLayout() + "; " + otherMeaning));
  }

  /**
   * Returns the aliases with this name in a family. If any belongs to {@code owner}, only those.
   */
  private static List<Alias> matches(
      String name, @Nullable NameFamily family, @Nullable NameFamily owner) {
    List<Alias> matches = new ArrayList<>();
    List<Alias> owned = new ArrayList<>();
    for (Alias alias : Aliases.accepted()) {
      if (isIn(family, alias) && isSpelt(alias, name)) {
        matches.add(alias);
        // V4L2 and DRM give a few fourccs, such as RG16, different meanings.
        if (alias.family() == owner) {
          owned.add(alias);
        }
      }
    }
    return owned.isEmpty() ? matches : owned;
  }

  private static String otherMeaning(Alias chosen, String name, List<Alias> matches) {
    for (Alias other : matches) {
      // An exact match of letter case, such as FFmpeg's lower case, rules out the other spellings.
      boolean meant = other.name().equals(name) || !isSpeltExactly(matches, name);
      if (meant && !other.memoryLayout().equals(chosen.memoryLayout())) {
        return other.meaning();
      }
    }
    return "";
  }

  private static NameFamily family(String prefix) {
    NameFamily family = NameFamily.withPrefix(prefix);
    if (family == null) {
      List<String> prefixes = Stream.of(NameFamily.values()).map(NameFamily::prefix).toList();
      throw new IllegalArgumentException(
          "expected a prefix of "
              + String.join(", ", prefixes)
              + ", but got "
              + prefix
              + Spelling.suggestion(prefix, prefixes));
    }
    return family;
  }

  private static boolean isIn(@Nullable NameFamily family, Alias alias) {
    boolean hasFourccs = family == NameFamily.V4L2 || family == NameFamily.DRM;
    return family == null
        || alias.family() == family
        || (hasFourccs && alias.family() == NameFamily.FOURCC)
        || (family == NameFamily.FOURCC
            && alias.family() == NameFamily.V4L2
            && alias.name().length() == 4);
  }

  /** Letter case is part of a fourcc. */
  private static boolean isSpelt(Alias alias, String name) {
    return alias.family() == NameFamily.FOURCC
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
    Map<String, Alias> meanings = new LinkedHashMap<>();
    for (Alias alias : matches) {
      meanings.putIfAbsent(alias.memoryLayout(), alias);
    }
    if (meanings.size() == 1) {
      return matches.getFirst();
    }
    for (NameFamily family : name.equals(NEVER_BARE) ? List.<NameFamily>of() : PREFERRED) {
      for (Alias alias : matches) {
        if (alias.family() == family) {
          return alias;
        }
      }
    }
    List<String> choices = meanings.values().stream().map(Alias::meaning).toList();
    throw new IllegalArgumentException(name + " is ambiguous: " + String.join("; ", choices));
  }

  /** No family has the name. */
  public static final class UnknownName extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final @Nullable NameFamily family;
    private final String name;

    private UnknownName(String text, @Nullable NameFamily family, String name) {
      super("unknown format " + text + suggestion(family, name, List.of()));
      this.family = family;
      this.name = name;
    }

    /** Returns "; did you mean X?" for the nearest format or other word, or nothing. */
    public String suggestion(List<String> otherWords) {
      return suggestion(family, name, otherWords);
    }

    /** A sensor's format is never offered for a picture's, nor the reverse. */
    private static String suggestion(
        @Nullable NameFamily family, String name, List<String> others) {
      boolean sensorLike = name.toUpperCase(Locale.ROOT).matches(SENSOR_LIKE);
      List<String> known = new ArrayList<>();
      for (Alias alias : Aliases.all()) {
        boolean sameKind = (alias.format().family() == ColorFamily.RAW) == sensorLike;
        if (isIn(family, alias) && (sameKind || alias.name().equalsIgnoreCase(name))) {
          known.add(alias.name());
        }
      }
      known.addAll(others);
      known.removeIf(name::equals);
      return Spelling.suggestion(name, known);
    }
  }
}
