package dev.softvsp.text;

import dev.softvsp.frame.FrameLayout;

/** Formats layouts for messages about sizes, in which a colour space would only distract. */
public final class Layouts {
  private Layouts() {}

  /** Returns the size and format, such as {@code 1920x1080 NV12}. */
  public static String brief(FrameLayout layout) {
    return layout.width() + "x" + layout.height() + " " + layout.format();
  }
}
