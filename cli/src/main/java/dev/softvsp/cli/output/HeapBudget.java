package dev.softvsp.cli.output;

/** How much the JVM may take for frames. */
public final class HeapBudget {
  /** The young generation, which no large frame fits, and the command's own objects. */
  private static final long RESERVED_BYTES = 16 << 20;

  private HeapBudget() {}

  /** Returns whether frames of this many bytes in all may fit in the heap. */
  public static boolean holds(long bytes) {
    return bytes <= Runtime.getRuntime().maxMemory() - RESERVED_BYTES;
  }

  /** Returns the out-of-memory message, with its remedy. */
  public static String shortage() {
    long limit = Runtime.getRuntime().maxMemory() >> 20;
    return "the frames do not fit in " + limit + " MiB; allow more with SOFTVSP_JAVA_OPTS=-Xmx8g";
  }
}
