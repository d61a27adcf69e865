package dev.softvsp.io.y4m;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ErrorMessages;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value of the header's {@code C} tag. */
record ChromaTag(String name, PixelFormat format, ChromaSiting siting, int depth) {
  private static final List<ChromaTag> EIGHT_BIT =
      List.of(
          new ChromaTag("420jpeg", PixelFormat.I420, ChromaSiting.CENTER, 8),
          new ChromaTag("420mpeg2", PixelFormat.I420, ChromaSiting.LEFT, 8),
          new ChromaTag("420paldv", PixelFormat.I420, ChromaSiting.TOP_LEFT, 8),
          new ChromaTag("420", PixelFormat.I420, ChromaSiting.CENTER, 8),
          new ChromaTag("411", PixelFormat.I411, ChromaSiting.LEFT, 8),
          new ChromaTag("422", PixelFormat.I422, ChromaSiting.LEFT, 8),
          new ChromaTag("444", PixelFormat.I444, ChromaSiting.LEFT, 8),
          new ChromaTag("444alpha", PixelFormat.I444A, ChromaSiting.LEFT, 8),
          new ChromaTag("mono", PixelFormat.GREY, ChromaSiting.LEFT, 8));

  private static final String DEEP = "(4[0-9]{2}(?=p)|mono(?!p))p?(9|1[0-6])";

  /** The older form of the tag, which is used where there is no {@code C}. */
  static final String LEGACY = "XYSCSS=";

  /** Parses a whole {@code C} or {@code XYSCSS} tag. With neither, the tag is empty. */
  static ChromaTag parse(String tag) throws IOException {
    String name =
        tag.startsWith(LEGACY)
            ? tag.substring(LEGACY.length()).toLowerCase(Locale.ROOT)
            : tag.isEmpty() ? "420" : tag.substring(1);
    ChromaTag plain = named(name);
    if (plain != null) {
      return plain;
    }
    Matcher deep = Pattern.compile(DEEP).matcher(name);
    ChromaTag base = deep.matches() ? named(deep.group(1)) : null;
    if (base == null) {
      throw new IOException(
          "the Y4M colour tag "
              + ErrorMessages.quote(tag)
              + " is not supported; expected C420, C411, C422, C444, C444alpha or Cmono");
    }
    return new ChromaTag(name, base.format, base.siting, Integer.parseInt(deep.group(2)));
  }

  /** Returns what to write back for the parsed tag if it gives no chroma siting, or else null. */
  @Nullable UnstatedSiting unstatedSiting(String tag) {
    if (format != PixelFormat.I420) {
      return null;
    }
    if (depth > Byte.SIZE) {
      return new UnstatedSiting(siting, "");
    }
    return name.equals("420") || tag.startsWith(LEGACY) ? new UnstatedSiting(siting, tag) : null;
  }

  private static @Nullable ChromaTag named(String name) {
    for (ChromaTag tag : EIGHT_BIT) {
      if (tag.name.equals(name)) {
        return tag;
      }
    }
    return null;
  }

  /** Returns the tag's value for a layout. Only 4:2:0 can state its siting. */
  static String of(FrameLayout layout) {
    for (ChromaTag tag : EIGHT_BIT) {
      if (tag.format == layout.format()
          && (tag.format != PixelFormat.I420 || tag.siting == layout.siting())) {
        return tag.name;
      }
    }
    throw new IllegalArgumentException("Y4M cannot hold " + layout.format());
  }
}
