package dev.softvsp.engine.graph;

/** How a kernel can write a row straight to a frame. */
public enum WriteMode {
  /** It cannot: the row goes through a line buffer. */
  NEVER,
  /** By direct stores, the last of which ends exactly at the end of the row. */
  EXACTLY,
  /** By direct stores, which may overwrite the slack after the row. */
  OVERSHOOTING,
  /** By a copy from {@link Staging}, which works for any kind of memory. */
  BY_COPY;

  /** The mode of a loop that writes {@code width} elements, {@code step} at a time. */
  public static WriteMode inSteps(int width, int step) {
    return width % step == 0 ? EXACTLY : OVERSHOOTING;
  }
}
