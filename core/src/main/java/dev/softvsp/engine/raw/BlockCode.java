package dev.softvsp.engine.raw;

/**
 * The block compression of the Raspberry Pi 5's ISP (PiSP): four samples of one colour in 32 bits,
 * with one of four quantisers. A quantised sample is called a level.
 */
public final class BlockCode {
  /** The coarsest quantiser, which can code any four samples. */
  public static final int ESCAPE = 3;

  /** How many levels that quantiser has. */
  public static final int ESCAPE_LEVELS = 176;

  /** The code for a difference of 0 between the middle two samples. */
  public static final int MIDDLE = 64;

  /** From this level up, quantiser 2 stores the middle samples' levels, not their difference. */
  public static final int HIGH = 384;

  /** The level of quantiser 0 at which its step doubles. */
  public static final int FINE_KNEE = 320;

  /** The same for the escape. */
  public static final int ESCAPE_KNEE = 94;

  private static final int FIELD = 127;
  private static final int WIDE_FIELD = 511;
  private static final int NO_FIT = -1;

  private BlockCode() {}

  static void decode(int word, int[] samples) {
    int quantiser = word & 3;
    if (quantiser == ESCAPE) {
      for (int i = 0; i < 4; i += 2) {
        int pair = (word >>> (2 + 15 * (i / 2))) & 0x7FFF;
        samples[i] = (pair >> 4) / ESCAPE_LEVELS * 16 + (pair & 15);
        samples[i + 1] = (pair >> 4) % ESCAPE_LEVELS;
      }
    } else {
      int a = (word >> 2) & WIDE_FIELD;
      int b = (word >> 11) & FIELD;
      boolean outright = quantiser == 2 && a >= HIGH;
      samples[1] = outright ? a : a + Math.max(0, MIDDLE - b);
      samples[2] = outright ? HIGH + b : a + Math.max(0, b - MIDDLE);
      samples[0] = floor(samples[1], quantiser) + ((word >> 18) & FIELD);
      samples[3] = floor(samples[2], quantiser) + (word >>> 25);
    }
    for (int i = 0; i < 4; i++) {
      samples[i] = valueOf(samples[i], quantiser);
    }
  }

  /** Codes four samples with the finest quantiser that fits. */
  static int encode(int[] samples) {
    for (int quantiser = 0; quantiser < ESCAPE; quantiser++) {
      long word = differences(samples, quantiser);
      if (word != NO_FIT) {
        return (int) word;
      }
    }
    return ESCAPE | (pair(samples[0], samples[1]) << 2) | (pair(samples[2], samples[3]) << 17);
  }

  private static long differences(int[] samples, int quantiser) {
    int left = levelOf(samples[1], quantiser);
    int right = levelOf(samples[2], quantiser);
    boolean outright = quantiser == 2 && Math.min(left, right) >= HIGH;
    int a = outright ? left : Math.min(left, right);
    int b = outright ? right - HIGH : right - left + MIDDLE;
    int c = levelOf(samples[0], quantiser) - floor(left, quantiser);
    int d = levelOf(samples[3], quantiser) - floor(right, quantiser);
    boolean fits = a <= WIDE_FIELD && ((b | c | d) & ~FIELD) == 0;
    return fits ? quantiser | (a << 2) | (b << 11) | (c << 18) | ((long) d << 25) : NO_FIT;
  }

  private static int pair(int first, int second) {
    int level = levelOf(first, ESCAPE);
    return 16 * ((level >> 4) * ESCAPE_LEVELS + levelOf(second, ESCAPE)) + (level & 15);
  }

  private static int floor(int level, int quantiser) {
    int floor = Math.max(0, level - MIDDLE);
    return quantiser == 2 ? Math.min(floor, HIGH) : floor;
  }

  private static int valueOf(int level, int quantiser) {
    return switch (quantiser) {
      case 0 -> 16 * (level + Math.max(0, level - FINE_KNEE));
      case ESCAPE -> Math.min(256 * (level + Math.max(0, level - ESCAPE_KNEE)), 0xFFFF);
      default -> level << (5 + quantiser);
    };
  }

  private static int levelOf(int value, int quantiser) {
    return switch (quantiser) {
      case 0 -> value <= 16 * FINE_KNEE ? (value + 8) / 16 : (value + 16) / 32 + FINE_KNEE / 2;
      case ESCAPE ->
          value <= 256 * ESCAPE_KNEE ? (value + 128) / 256 : (value + 256) / 512 + ESCAPE_KNEE / 2;
      default -> (value + (16 << quantiser)) >> (5 + quantiser);
    };
  }
}
