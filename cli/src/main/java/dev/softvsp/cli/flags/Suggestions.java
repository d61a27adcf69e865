package dev.softvsp.cli.flags;

import dev.softvsp.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says what a user probably meant by a command, a flag or a value. */
public final class Suggestions {
  /** A shorter substring would match too many words. */
  private static final int SHORTEST_PART = 3;

  /** Other tools' flags, and their equivalents here. */
  private static final Map<String, List<String>> OTHER_TOOLS =
      Map.of(
          "s w width height scale resize video_size", List.of("--in-size", "--size"),
          "pix_fmt pixel_format pixel-format fourcc", List.of("--in-format", "--format"),
          "r framerate", List.of("--fps"),
          "n vframes", List.of("--frames"),
          "ss", List.of("--start"),
          "flip mirror", List.of("--hflip", "--vflip"),
          "pitch bytesperline", List.of("--in-stride"));

  private Suggestions() {}

  /** Returns "; did you mean X?" for the nearest word, or nothing if none is near. */
  public static String forWord(String typed, Collection<String> words) {
    List<String> longer = containing(typed, words);
    return longer.isEmpty() ? Spelling.suggestion(typed, words) : meant(longer);
  }

  /**
   * Returns a suggestion for a flag, or nothing. Dashes are not counted, or every short flag would
   * be near any other.
   */
  public static String forFlag(String typed, Collection<String> flags) {
    String name = typed.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    if (flags.contains("--" + name)) {
      return meant(List.of("--" + name));
    }
    for (Map.Entry<String, List<String>> known : OTHER_TOOLS.entrySet()) {
      List<String> ours = known.getValue().stream().filter(flags::contains).toList();
      if (List.of(known.getKey().split(" ")).contains(name) && !ours.isEmpty()) {
        return meant(ours);
      }
    }
    List<String> longFlags = flags.stream().filter(flag -> flag.startsWith("--")).toList();
    List<String> names = longFlags.stream().map(flag -> flag.substring(2)).toList();
    if (containing(name, names).isEmpty() && Spelling.suggestion(name, names).isEmpty()) {
      return "";
    }
    List<String> longer = containing(name, longFlags);
    return longer.isEmpty() ? Spelling.suggestion("--" + name, longFlags) : meant(longer);
  }

  private static List<String> containing(String typed, Collection<String> words) {
    String part = typed.toLowerCase(Locale.ROOT);
    return words.stream()
        .filter(word -> part.length() >= SHORTEST_PART && word.contains(part))
        .toList();
  }

  private static String meant(List<String> words) {
    return "; did you mean " + String.join(" or ", words) + "?";
  }
}
