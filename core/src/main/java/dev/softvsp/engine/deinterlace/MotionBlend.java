package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import java.util.stream.IntStream;

/**
 * Motion-adaptive de-interlacing: blends an interpolated row with the mean of the previous and next
 * fields, whose share is trust⁴ / (trust⁴ + 4 doubt⁴). Trust and doubt are a pixel's {@link
 * MotionEvidence}, averaged with that on both sides. In a still picture the result is exact.
 *
 * <p>The ratio is taken as a difference of logarithms, from tables small enough for a vector.
 */
public record MotionBlend(int width) implements Kernel {
  // The inputs.
  public static final int TRUST = 0;
  public static final int DOUBT = 1;
  public static final int PREVIOUS = 2;
  public static final int NEXT = 3;
  public static final int INTERPOLATED = 4;

  /** Added to every trust, so that a flat, still area is woven. */
  public static final int FLAT = 4;

  /** The cap on trust. It is well below that on doubt, so that fast motion wins over any detail. */
  public static final int MOST_TRUST = 160;

  /** The index of the share at which trust and doubt are equal. */
  public static final int EVEN = 6;

  private static final int STEPS_PER_OCTAVE = 3;
  private static final int ENTRIES = 16;

  /** The woven share, indexed by {@code trust << 8 | doubt}. */
  private static final byte[] SHARES = shares();

  /**
   * The logarithm of a byte, offset so that a doubt of 0 is well below the least trust. From 16 on,
   * only the top four bits count.
   */
  public static int log(int value) {
    int rounded = value < ENTRIES ? value : value / ENTRIES * ENTRIES + ENTRIES / 2 - 1;
    return value == 0
        ? 0
        : (int) Math.round(STEPS_PER_OCTAVE * StrictMath.log(2 * rounded) / StrictMath.log(2));
  }

  /** The woven share in 64ths, indexed by the difference of the logarithms plus {@link #EVEN}. */
  public static int share(int index) {
    double odds = StrictMath.pow(2, 4.0 * (index - EVEN) / STEPS_PER_OCTAVE) / 4;
    return (int) Math.round(64 * odds / (1 + odds));
  }

  private static byte[] shares() {
    int[] logs = IntStream.range(0, 256).map(MotionBlend::log).toArray();
    int[] byIndex = IntStream.range(0, ENTRIES).map(MotionBlend::share).toArray();
    byte[] shares = new byte[256 * 256];
    for (int i = 0; i < shares.length; i++) {
      int index = logs[Math.min((i >> 8) + FLAT, MOST_TRUST)] - logs[i & 0xFF] + EVEN;
      shares[i] = (byte) byIndex[Math.clamp(index, 0, ENTRIES - 1)];
    }
    return shares;
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] shares = rows.staging().ints(1, count);
    int[] doubts = rows.staging().ints(2, count);
    pool(rows.memory(), rows.in()[TRUST], shares, count);
    pool(rows.memory(), rows.in()[DOUBT], doubts, count);
    findShares(shares, doubts, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendMixes(rows.memory(), rows.in(), phase, shares, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void pool(byte[] memory, int left, int[] out, int count) {
    int middle = left + MotionEvidence.MARGIN;
    int right = middle + MotionEvidence.MARGIN;
    for (int i = 0; i < count; i++) {
      int sides = SwarBytes.mean(Swar.get(memory, left + 4 * i), Swar.get(memory, right + 4 * i));
      out[i] = SwarBytes.mean(sides, Swar.get(memory, middle + 4 * i));
    }
  }

  /** Replaces each trust by the woven share. */
  private static void findShares(int[] trusts, int[] doubts, int count) {
    for (int i = 0; i < count; i++) {
      int even = Swar.even(trusts[i]) << 8 | Swar.even(doubts[i]);
      int odd = (trusts[i] & Swar.ODD) | Swar.odd(doubts[i]);
      trusts[i] =
          SHARES[even & 0xFFFF]
              | SHARES[odd & 0xFFFF] << 8
              | SHARES[even >>> 16] << 16
              | SHARES[odd >>> 16] << 24;
    }
  }

  private static void appendMixes(
      byte[] memory, int[] in, int phase, int[] shares, int[] out, int count) {
    int interpolations = in[INTERPOLATED] + phase;
    int previous = in[PREVIOUS] + phase;
    int next = in[NEXT] + phase;
    int shift = Byte.SIZE * phase;
    for (int i = 0; i < count; i++) {
      int interpolated = Swar.sample(memory, interpolations + 4 * i);
      int step =
          Swar.sample(memory, previous + 4 * i)
              + Swar.sample(memory, next + 4 * i)
              - 2 * interpolated;
      int share = (shares[i] >>> shift) & 0xFF;
      out[i] = Swar.append(out[i], interpolated + ((step * share + 64) >> 7));
    }
  }
}
