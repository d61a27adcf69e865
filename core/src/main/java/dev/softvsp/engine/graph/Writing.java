package dev.softvsp.engine.graph;

/** How a kernel can write a row straight to a frame. */
public enum Writing {
  NEVER,
  /** By stores of its own, of which the last ends where the row does. */
  EXACTLY,
  /** By stores of its own, which spoil the slack after the row. */
  OVERSHOOTING,
  /** By a copy from {@link Staging}, which reaches any kind of memory. */
  BY_COPY;

  /** For a kernel whose loop takes {@code step} of {@code width} at a time. */
  public static Writing inSteps(int width, int step) {
    return width % step == 0 ? EXACTLY : OVERSHOOTING;
  }
}
