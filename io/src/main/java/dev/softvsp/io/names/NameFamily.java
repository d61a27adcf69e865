package dev.softvsp.io.names;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The software that a format name comes from. A name may carry its family as a prefix. */
public enum NameFamily {
  V4L2,
  FOURCC,
  /** The Java API's constants. */
  SOFTVSP,
  FFMPEG,
  GST("gstreamer"),
  DRM("libcamera"),
  LIBYUV,
  ANDROID,
  JAVA,
  VSP;

  private final String synonym;

  NameFamily() {
    this("");
  }

  NameFamily(String synonym) {
    this.synonym = synonym;
  }

  /** Returns the prefix, without its colon. */
  public String prefix() {
    return name().toLowerCase(Locale.ROOT);
  }

  static @Nullable NameFamily withPrefix(String prefix) {
    for (NameFamily family : values()) {
      if (family.name().equalsIgnoreCase(prefix)
          || (!prefix.isEmpty() && family.synonym.equalsIgnoreCase(prefix))) {
        return family;
      }
    }
    return null;
  }
}
