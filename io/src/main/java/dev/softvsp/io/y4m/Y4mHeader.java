package dev.softvsp.io.y4m;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.FileLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a Y4M stream.
 *
 * @param depth the bits in a sample
 * @param statesRange whether the range is written, and so not an assumption
 * @param mixedScan whether each frame says if it is interlaced
 * @param frameRate as {@code n:d}, where a zero means unknown
 * @param pixelAspect likewise
 * @param extensions the {@code X} tags that mean nothing here, to be passed on
 * @param unstatedSiting set if the frames come from 4:2:0 whose siting is an assumption
 */
public record Y4mHeader(
    FrameLayout layout,
    int depth,
    boolean statesRange,
    boolean mixedScan,
    String frameRate,
    String pixelAspect,
    List<String> extensions,
    @Nullable UnstatedSiting unstatedSiting) {

  /** What a stream starts with. */
  public static final String MAGIC = "YUV4MPEG2";

  /** A ratio that is not known. */
  public static final String UNKNOWN = "0:0";

  /** The longest line, with its newline, that FFmpeg 5.1 reads. */
  private static final int MAX_LINE_BYTES = 96;

  private static final String RANGE = "XCOLORRANGE=";

  /** Extensions that describe the samples or count the frames, and so would go stale. */
  private static final List<String> NOT_PASSED_ON = List.of(RANGE, ChromaTag.LEGACY, "XLENGTH=");

  /** Parses the line, without its newline. */
  static Y4mHeader parse(String line) throws IOException {
    Map<Character, String> tags = new HashMap<>();
    List<String> extensions = new ArrayList<>();
    String range = "";
    String legacyChroma = "";
    for (StringTokenizer words = new StringTokenizer(line.substring(MAGIC.length()));
        words.hasMoreTokens(); ) {
      String tag = words.nextToken();
      tags.put(tag.charAt(0), tag.substring(1));
      if (tag.startsWith(RANGE)) {
        range = tag.substring(RANGE.length());
      } else if (tag.startsWith(ChromaTag.LEGACY)) {
        legacyChroma = tag;
      }
      if (tag.charAt(0) == 'X' && !NOT_PASSED_ON.contains(tag.substring(0, tag.indexOf('=') + 1))) {
        extensions.add(tag);
      }
    }
    String chromaTag = tags.containsKey('C') ? "C" + tags.get('C') : legacyChroma;
    ChromaTag chroma = ChromaTag.parse(chromaTag);
    String scan = tags.getOrDefault('I', "?");
    FrameLayout layout =
        FileLimits.layout(chroma.format(), side(tags, 'W'), side(tags, 'H'))
            .withSiting(chroma.siting())
            .withScan(scan(scan));
    boolean statesRange = range.equals("FULL") || range.equals("LIMITED");
    boolean full = statesRange ? range.equals("FULL") : chroma.format() == PixelFormat.GREY;
    return new Y4mHeader(
        layout.withColorSpace(layout.colorSpace().withFullRange(full)),
        chroma.depth(),
        statesRange,
        scan.equals("m"),
        ratio(tags, 'F'),
        ratio(tags, 'A'),
        List.copyOf(extensions),
        chroma.unstatedSiting(chromaTag));
  }

  private static long side(Map<Character, String> tags, char letter) throws IOException {
    String value = tags.get(letter);
    if (value == null) {
      throw new IOException("the Y4M header has no " + letter + " tag");
    }
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException _) {
      throw malformed(letter + value, "a whole number");
    }
  }

  private static String ratio(Map<Character, String> tags, char letter) throws IOException {
    String value = tags.getOrDefault(letter, UNKNOWN);
    if (!value.matches("[0-9]{1,18}:[0-9]{1,18}")) {
      throw malformed(letter + value, "a ratio such as " + letter + "30:1");
    }
    return value;
  }

  private static Scan scan(String value) throws IOException {
    return switch (value) {
      case "p", "?", "m" -> Scan.PROGRESSIVE;
      case "t" -> Scan.TOP_FIELD_FIRST;
      case "b" -> Scan.BOTTOM_FIELD_FIRST;
      default -> throw malformed("I" + value, "Ip, It, Ib, Im or I?");
    };
  }

  private static IOException malformed(String tag, String expected) {
    return new IOException(
        "the Y4M header has " + ErrorMessages.quote(tag) + "; expected " + expected);
  }

  /** Returns the line, with its newline. Extensions that would make it too long are left out. */
  String text() {
    String aspect = pixelAspect;
    while (essentials(aspect).length() >= MAX_LINE_BYTES && !aspect.equals(UNKNOWN)) {
      aspect = coarser(aspect);
    }
    StringBuilder line = essentials(aspect);
    for (String tag : extensions) {
      if (line.length() + 1 + tag.length() < MAX_LINE_BYTES) {
        line.append(' ').append(tag);
      }
    }
    return line.append('\n').toString();
  }

  /** Shortens both terms of a ratio by a digit; unknown if either would have fewer than three. */
  private static String coarser(String ratio) {
    int colon = ratio.indexOf(':');
    long numerator = Math.round(Long.parseLong(ratio.substring(0, colon)) / 10.0);
    long denominator = Math.round(Long.parseLong(ratio.substring(colon + 1)) / 10.0);
    return Math.min(numerator, denominator) < 100 ? UNKNOWN : numerator + ":" + denominator;
  }

  private StringBuilder essentials(String aspect) {
    StringBuilder line = new StringBuilder(MAGIC);
    line.append(" W").append(layout.width()).append(" H").append(layout.height());
    line.append(" F").append(frameRate);
    line.append(" I").append(mixedScan ? 'm' : scanLetter(layout.scan()));
    line.append(" A").append(aspect);
    if (unstatedSiting == null
        || layout.format() != PixelFormat.I420
        || layout.siting() != unstatedSiting.assumed()) {
      line.append(" C").append(ChromaTag.of(layout));
    } else if (!unstatedSiting.tag().isEmpty()) {
      line.append(' ').append(unstatedSiting.tag());
    }
    if (statesRange) {
      line.append(' ').append(RANGE).append(layout.colorSpace().isFullRange() ? "FULL" : "LIMITED");
    }
    return line;
  }

  static char scanLetter(Scan scan) {
    return switch (scan) {
      case PROGRESSIVE -> 'p';
      case TOP_FIELD_FIRST -> 't';
      case BOTTOM_FIELD_FIRST -> 'b';
    };
  }
}
