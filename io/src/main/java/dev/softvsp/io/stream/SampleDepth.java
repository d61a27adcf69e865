package dev.softvsp.io.stream;

/** Rounds samples of other depths to 8 bits. */
public final class SampleDepth {
  private SampleDepth() {}

  /** Returns the 8-bit level nearest to a sample on the scale 0 to {@code max}. */
  public static byte scale(long sample, long max) {
    return (byte) ((Math.min(sample, max) * 255 + max / 2) / max);
  }

  /** Returns {@link #scale} of every 16-bit value. */
  public static byte[] scaleTable(int max) {
    byte[] table = new byte[1 << Short.SIZE];
    for (int sample = 0; sample < table.length; sample++) {
      table[sample] = scale(sample, max);
    }
    return table;
  }

  /** Returns the notice that precision was lost. */
  public static String notice(int bits) {
    return bits + "-bit samples are rounded to 8 bits";
  }
}
