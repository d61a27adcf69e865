package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Adds luma to {@link ChromaTerms}, giving R, G and B as three {@link Dot}s would. The inputs are
 * luma, the three terms of the even pixels, and those of the odd ones.
 */
public record TermsToRgb(int width, int lumaWeight) implements Kernel {
  /** The first input of the even pixels' terms. */
  public static final int EVEN = 1;

  /** The first input of the odd pixels' terms. */
  public static final int ODD = 4;

  @Override
  public void run(Rows rows, int y) {
    for (int channel = 0; channel < 3; channel++) {
      run(rows, channel, rows.out()[channel], 1);
    }
  }

  /** Writes one channel, with its samples {@code step} bytes apart. */
  void run(Rows rows, int channel, int out, int step) {
    byte[] memory = rows.memory();
    for (int odd = 0; odd < 2; odd++) {
      int luma = rows.in()[0] + odd;
      int terms = rows.in()[(odd == 0 ? EVEN : ODD) + channel];
      for (int pair = 0; pair < (width + 1 - odd) / 2; pair++) {
        int sum = Dot.product(memory[luma + 2 * pair], lumaWeight) + Words.get(memory, terms, pair);
        memory[out + (2 * pair + odd) * step] =
            (byte) Math.min(Math.max(((short) sum >> Dot.FRACTION) + 128, 0), 255);
      }
    }
  }
}
