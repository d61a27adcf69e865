package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import java.util.stream.IntStream;

/**
 * Goes from an interpolated row towards the mean of the fields before and after, by trust² /
 * (trust² + doubt²), as independent errors would be weighted. Trust is the vertical detail that
 * interpolation would miss, and doubt is motion. In a still picture the result is exact.
 *
 * <p>The ratio is taken as a difference of logarithms, from tables of 16 that vectors can hold.
 */
public record Motion(int width) implements Kernel {
  // The inputs. Each but the last two is a pair: previous then next, or above then below.
  public static final int HERE = 0;
  public static final int TWO_ABOVE = 2;
  public static final int TWO_BELOW = 4;
  public static final int EARLIER = 6;
  public static final int LATER = 8;
  public static final int OWN = 10;
  public static final int KNOWN_DOUBT = 12;
  public static final int INTERPOLATED = 13;

  /** The trust in a flat area. Trust and doubt are in halves of a level. */
  public static final int FLAT = 3;

  /** Well below the most doubt, so that fast motion wins over any detail. */
  public static final int MOST_TRUST = 127;

  /** The index of the share at which trust and doubt are equal. */
  public static final int EVEN = 7;

  private static final int STEPS_PER_OCTAVE = 3;
  private static final int ENTRIES = 16;
  private static final int[] LOGS =
      IntStream.range(0, 256)
          .map(v -> Math.max(lowLog(Math.min(v, 15)), highLog(v >> 4)))
          .toArray();
  private static final int[] SHARES = IntStream.range(0, ENTRIES).map(Motion::share).toArray();

  /** The logarithm of a value below 16, raised so that no doubt is well below the least trust. */
  public static int lowLog(int value) {
    return value == 0
        ? 0
        : (int) Math.round(STEPS_PER_OCTAVE * StrictMath.log(2 * value) / StrictMath.log(2));
  }

  /** The logarithm of the larger values, by their top four bits. */
  public static int highLog(int top) {
    return top == 0 ? 0 : lowLog(ENTRIES * top + ENTRIES / 2 - 1);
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
          2 * gap(rows, HERE, HERE + 1, x)
              + gap(rows, TWO_ABOVE, TWO_ABOVE + 1, x)
              + gap(rows, TWO_BELOW, TWO_BELOW + 1, x)
              + range(rows, 0, x)
              + range(rows, 1, x)
              + at(rows, KNOWN_DOUBT, x);
      int halved =
          gap(rows, OWN, OWN + 1, x)
              + gap(rows, HERE, TWO_BELOW, x)
              + gap(rows, HERE + 1, TWO_ABOVE + 1, x);
      int trust =
          FLAT + halved / 2 + gap(rows, HERE, TWO_ABOVE, x) + gap(rows, HERE + 1, TWO_BELOW + 1, x);
      int index = LOGS[Math.min(trust, MOST_TRUST)] - LOGS[Math.min(doubt, 255)] + EVEN;
      int interpolated = at(rows, INTERPOLATED, x);
      int step = at(rows, HERE, x) + at(rows, HERE + 1, x) - 2 * interpolated;
      rows.memory()[rows.out()[0] + x] =
          (byte)
              (interpolated
                  + ((step * SHARES[Math.min(Math.max(index, 0), ENTRIES - 1)] + 64) >> 7));
    }
  }

  /** How much the row above or below varies over the three fields that have it. */
  private static int range(Rows rows, int side, int x) {
    int earlier = at(rows, EARLIER + side, x);
    int own = at(rows, OWN + side, x);
    int later = at(rows, LATER + side, x);
    return Math.max(Math.max(earlier, later), own) - Math.min(Math.min(earlier, later), own);
  }

  private static int gap(Rows rows, int first, int second, int x) {
    return Math.abs(at(rows, first, x) - at(rows, second, x));
  }

  private static int at(Rows rows, int input, int x) {
    return rows.memory()[rows.in()[input] + x] & 0xFF;
  }
}
