package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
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

  /** More than any logarithm. */
  private static final int LOG_RANGE = 32;

  /** The share for each difference of logarithms, plus {@link #LOG_RANGE}. */
  private static final int[] SHARES =
      IntStream.range(-LOG_RANGE, LOG_RANGE)
          .map(difference -> share(Math.clamp(difference + EVEN, 0, ENTRIES - 1)))
          .toArray();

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
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] shares = rows.staging().ints(1, count);
    int[] doubts = rows.staging().ints(2, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      findTrust(rows.memory(), rows.in(), phase, shares, count);
      findDoubt(rows.memory(), rows.in(), phase, doubts, count);
      findShares(shares, doubts, count);

      appendMixes(rows.memory(), rows.in(), phase, shares, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void findTrust(byte[] memory, int[] in, int phase, int[] trusts, int count) {
    int above = in[OWN] + phase;
    int below = in[OWN + 1] + phase;
    int previousAbove = in[Changes.PREVIOUS_DETAIL] + phase;
    int previousBelow = in[BELOW + Changes.PREVIOUS_DETAIL] + phase;
    int nextAbove = in[Changes.NEXT_DETAIL] + phase;
    int nextBelow = in[BELOW + Changes.NEXT_DETAIL] + phase;
    for (int i = 0; i < count; i++) {
      trusts[i] =
          Swar.gap(memory, above + 4 * i, below + 4 * i)
              + Swar.sample(memory, previousBelow + 4 * i)
              + Swar.sample(memory, nextAbove + 4 * i);
    }
    for (int i = 0; i < count; i++) {
      int whole =
          Swar.sample(memory, previousAbove + 4 * i) + Swar.sample(memory, nextBelow + 4 * i);
      trusts[i] = Math.min(FLAT + (trusts[i] >> 1) + whole, MOST_TRUST);
    }
  }

  private static void findDoubt(byte[] memory, int[] in, int phase, int[] doubts, int count) {
    int above = in[Changes.CHANGE] + phase;
    int below = in[BELOW + Changes.CHANGE] + phase;
    int known = in[KNOWN_DOUBT] + phase;
    for (int i = 0; i < count; i++) {
      int doubt =
          Swar.sample(memory, above + 4 * i)
              + Swar.sample(memory, below + 4 * i)
              + Swar.sample(memory, known + 4 * i);
      doubts[i] = Math.min(doubt, 255);
    }
  }

  /** Turns each trust into the neighbours' share. */
  private static void findShares(int[] trusts, int[] doubts, int count) {
    for (int i = 0; i < count; i++) {
      trusts[i] = SHARES[LOGS[trusts[i]] - LOGS[doubts[i]] + LOG_RANGE];
    }
  }

  private static void appendMixes(
      byte[] memory, int[] in, int phase, int[] shares, int[] out, int count) {
    int interpolations = in[INTERPOLATED] + phase;
    int previous = in[Changes.PREVIOUS] + phase;
    int next = in[Changes.NEXT] + phase;
    for (int i = 0; i < count; i++) {
      int interpolated = Swar.sample(memory, interpolations + 4 * i);
      int step =
          Swar.sample(memory, previous + 4 * i)
              + Swar.sample(memory, next + 4 * i)
              - 2 * interpolated;
      out[i] = Swar.append(out[i], interpolated + ((step * shares[i] + 64) >> 7));
    }
  }
}
