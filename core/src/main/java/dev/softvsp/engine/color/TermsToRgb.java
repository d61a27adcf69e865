package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Adds luma to {@link ChromaTerms}, giving R, G and B as three {@link Dot}s would. The inputs are
 * luma, the three terms of the even pixels, and those of the odd ones.
 */
public record TermsToRgb(int width, int lumaWeight) implements InPlaceKernel {
  /** The first input of the even pixels' terms. */
  public static final int EVEN = 1;

  /** The first input of the odd pixels' terms. */
  public static final int ODD = 4;

  /** The bit at which a sample starts in the result of {@link #level}. */
  static final int LEVEL_SHIFT = Short.SIZE + Dot.FRACTION;

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    int[] in = rows.in();
    for (int channel = 0; channel < 3; channel++) {
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        computePhase(rows.input(), in[0] + phase, termsOf(in, channel, phase), out, count);
      }
      rows.staging().copyInts(width, rows.target(channel));
    }
  }

  private void computePhase(byte[] memory, int lumas, int terms, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      int level =
          level(lumaTerm(Swar.sample(memory, lumas + 4 * i)), Swar.get(memory, terms + 4 * i));
      out[i] = Swar.append(out[i], (level >> LEVEL_SHIFT) + 128);
    }
  }

  /**
   * The offset from which to load ints, so that their high halves are the chroma terms of pixels
   * {@code 4 * i + phase}.
   */
  static int termsOf(int[] in, int channel, int phase) {
    return in[EVEN + (phase & 1) * (ODD - EVEN) + channel] + (phase & 2) - Short.BYTES;
  }

  /** Luma's {@link Dot#product}, in the high half of an int. */
  int lumaTerm(int luma) {
    return (luma * (lumaWeight << (Short.SIZE - Dot.DROPPED))) & 0xFFFF0000;
  }

  /** Adds the high halves and clamps, leaving a signed byte at {@link #LEVEL_SHIFT}. */
  static int level(int lumaTerm, int chromaTerm) {
    return Math.min(Math.max(lumaTerm + chromaTerm, -128 << LEVEL_SHIFT), 127 << LEVEL_SHIFT);
  }
}
