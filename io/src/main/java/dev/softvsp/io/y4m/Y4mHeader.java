package dev.softvsp.io.y4m;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.file.Faults;
import dev.softvsp.io.stream.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * The first line of a Y4M stream.
 *
 * @param depth the bits in a sample
 * @param statesRange whether the range is written, and so not an assumption
 * @param mixedScan whether each frame says if it is interlaced
 * @param frameRate as {@code n:d}, where a zero means unknown
 * @param pixelAspect likewise
 * @param extensions the {@code X} tags that mean nothing here, to be passed on
 */
public record Y4mHeader(
    FrameLayout layout,
    int depth,
    boolean statesRange,
    boolean mixedScan,
    String frameRate,
    String pixelAspect,
    List<String> extensions) {

  /** What a stream starts with. */
  public static final String MAGIC = "YUV4MPEG2";

  /** A ratio that is not known. */
  public static final String UNKNOWN = "0:0";

  private static final String RANGE = "XCOLORRANGE=";

  /** Extensions that describe the samples or count the frames, and so would go stale. */
  private static final List<String> NOT_PASSED_ON = List.of(RANGE, "XYSCSS=", "XLENGTH=");

  /** Parses the line, without its newline. */
  static Y4mHeader parse(String line) throws IOException {
    Map<Character, String> tags = new HashMap<>();
    List<String> extensions = new ArrayList<>();
    String range = "";
    for (StringTokenizer words = new StringTokenizer(line.substring(MAGIC.length()));
        words.hasMoreTokens(); ) {
      String tag = words.nextToken();
      tags.put(tag.charAt(0), tag.substring(1));
      if (tag.startsWith(RANGE)) {
        range = tag.substring(RANGE.length());
      }
      if (tag.charAt(0) == 'X' && !NOT_PASSED_ON.contains(tag.substring(0, tag.indexOf('=') + 1))) {
        extensions.add(tag);
      }
    }
    ChromaTag chroma = ChromaTag.parse(tags.getOrDefault('C', "420"));
    String scan = tags.getOrDefault('I', "?");
    FrameLayout layout =
        Limits.layout(chroma.format(), side(tags, 'W'), side(tags, 'H'))
            .withSiting(chroma.siting())
            .withScan(scan(scan));
    boolean statesRange = range.equals("FULL") || range.equals("LIMITED");
    return new Y4mHeader(
        layout.withColorSpace(layout.colorSpace().withFullRange(range.equals("FULL"))),
        chroma.depth(),
        statesRange,
        scan.equals("m"),
        ratio(tags, 'F'),
        ratio(tags, 'A'),
        List.copyOf(extensions));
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
    return new IOException("the Y4M header has " + Faults.quote(tag) + "; expected " + expected);
  }

  /** Returns the line, with its newline. */
  String text() {
    StringBuilder line = new StringBuilder(MAGIC);
    line.append(" W").append(layout.width()).append(" H").append(layout.height());
    line.append(" F").append(frameRate);
    line.append(" I").append(mixedScan ? 'm' : scanLetter(layout.scan()));
    line.append(" A").append(pixelAspect);
    line.append(" C").append(ChromaTag.of(layout));
    if (statesRange) {
      line.append(' ').append(RANGE).append(layout.colorSpace().isFullRange() ? "FULL" : "LIMITED");
    }
    for (String tag : extensions) {
      line.append(' ').append(tag);
    }
    return line.append('\n').toString();
  }

  static char scanLetter(Scan scan) {
    return switch (scan) {
      case PROGRESSIVE -> 'p';
      case TOP_FIELD_FIRST -> 't';
      case BOTTOM_FIELD_FIRST -> 'b';
    };
  }
}
