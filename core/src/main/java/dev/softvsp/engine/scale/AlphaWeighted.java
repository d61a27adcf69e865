package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import java.util.Arrays;

/**
 * Filters three colour channels, each pixel counting by its alpha, and alpha itself. The inputs are
 * each channel's taps in turn.
 */
public record AlphaWeighted(MultiTap filter) implements Kernel {
  /** Alpha's place among the channels. */
  public static final int ALPHA = 3;

  /**
   * Added to every alpha. It is too little to show beside a visible pixel, but a region that is
   * wholly transparent keeps its colours, which matters when alpha is junk and is dropped later.
   */
  public static final float FLOOR = 0x1p-12f;

  @Override
  public int scratchLength() {
    return filter.filteredAt(2);
  }

  @Override
  public void run(Rows rows, int y) {
    filter.down(rows, ALPHA * filter.rows().count(), y);
    filter.across(rows.scratch(), filter.filteredAt(0));
    filter.store(rows, ALPHA);
    for (int channel = 0; channel < ALPHA; channel++) {
      downWeighted(rows, channel, y);
      filter.across(rows.scratch(), filter.filteredAt(1));
      storeDivided(rows, channel);
    }
  }

  private void downWeighted(Rows rows, int channel, int y) {
    byte[] memory = rows.memory();
    float[] scratch = rows.scratch();
    int count = filter.rows().count();
    Arrays.fill(scratch, 0, filter.inputWidth(), 0);
    for (int tap = 0; tap < count; tap++) {
      int colour = rows.in()[channel * count + tap];
      int alpha = rows.in()[ALPHA * count + tap];
      float weight = filter.rows().weights()[y * count + tap];
      for (int x = 0; x < filter.inputWidth(); x++) {
        scratch[x] += ((memory[alpha + x] & 0xFF) + FLOOR) * (memory[colour + x] & 0xFF) * weight;
      }
    }
  }

  private void storeDivided(Rows rows, int channel) {
    float[] scratch = rows.scratch();
    int alphas = filter.filteredAt(0);
    int colours = filter.filteredAt(1);
    for (int x = 0; x < filter.columns().outputs(); x++) {
      // Beside an edge, ringing makes both sums negative; their quotient is still the colour.
      float alpha = scratch[alphas + x] + FLOOR;
      float colour = scratch[colours + x] / (alpha == 0 ? FLOOR : alpha);
      rows.memory()[rows.out()[channel] + x] = Rounding.toByte(colour);
    }
  }
}
