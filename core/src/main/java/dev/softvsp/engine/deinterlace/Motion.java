package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import java.util.stream.IntStream;

/**
 * Goes from an interpolated row towards the mean of the fields before and after, by trust² /
 * (trust² + doubt²), as independent errors would be weighted. Trust is the vertical detail that
 * interpolation would miss, and doubt is motion. In a still picture the result is exact.
 *
 * <p>The ratio is taken as a difference of logarithms, from tables that vectors can hold.
 */
public record Motion(int width) implements Kernel {
  // The inputs: the outputs of Changes for the own row above, then its first three for that below.
  public static final int BELOW = 5;

  /** The own rows above and below. */
  public static final int OWN = 8;

  public static final int KNOWN_DOUBT = 10;
  public static final int INTERPOLATED = 11;

  /** The trust in a flat area. Trust and doubt are in halves of a level. */
  public static final int FLAT = 3;

  /** Well below the most doubt, so that fast motion wins over any detail. */
  public static final int MOST_TRUST = 127;

  /** The index of the share at which trust and doubt are equal. */
  public static final int EVEN = 7;

  private static final int STEPS_PER_OCTAVE = 3;
  private static final int ENTRIES = 16;
  private static final int[] LOGS = IntStream.range(0, 256).map(Motion::log).toArray();
  private static final int[] SHARES = IntStream.range(0, ENTRIES).map(Motion::share).toArray();

  /**
   * The logarithm of a byte, raised so that no doubt is well below the least trust. From 16 on,
   * only the top four bits count.
   */
  public static int log(int value) {
    int rounded = value < ENTRIES ? value : value / ENTRIES * ENTRIES + ENTRIES / 2 - 1;
    return value == 0
        ? 0
        : (int) Math.round(STEPS_PER_OCTAVE * StrictMath.log(2 * rounded) / StrictMath.log(2));
  }

  /** The neighbours' share in 64ths, by the difference of the logarithms plus {@link #EVEN}. */
  public static int share(int index) {
    double squaredRatio = StrictMath.pow(4, (double) (index - EVEN) / STEPS_PER_OCTAVE);
    return index == 0
        ? 0
        : index == ENTRIES - 1 ? 64 : (int) Math.round(64 * squaredRatio / (1 + squaredRatio));
  }

  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < width; x++) {
      int doubt =
          at(rows, Changes.CHANGE, x)
              + at(rows, BELOW + Changes.CHANGE, x)
              + at(rows, KNOWN_DOUBT, x);
      int halved =
          Math.abs(at(rows, OWN, x) - at(rows, OWN + 1, x))
              + at(rows, BELOW + Changes.PREVIOUS_DETAIL, x)
              + at(rows, Changes.NEXT_DETAIL, x);
      int trust =
          FLAT
              + halved / 2
              + at(rows, Changes.PREVIOUS_DETAIL, x)
              + at(rows, BELOW + Changes.NEXT_DETAIL, x);
      int index = LOGS[Math.min(trust, MOST_TRUST)] - LOGS[Math.min(doubt, 255)] + EVEN;
      int interpolated = at(rows, INTERPOLATED, x);
      int step = at(rows, Changes.PREVIOUS, x) + at(rows, Changes.NEXT, x) - 2 * interpolated;
      rows.memory()[rows.out()[0] + x] =
          (byte)
              (interpolated
                  + ((step * SHARES[Math.min(Math.max(index, 0), ENTRIES - 1)] + 64) >> 7));
    }
  }

  private static int at(Rows rows, int input, int x) {
    return rows.memory()[rows.in()[input] + x] & 0xFF;
  }
}
