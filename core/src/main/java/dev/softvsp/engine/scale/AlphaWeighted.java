package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;

/**
 * Scales three colour channels and straight alpha, weighting each pixel's colour by its alpha. The
 * inputs are all the tap rows of the first channel, then those of the second, and so on.
 */
public record AlphaWeighted(MultiTap filter) implements InPlaceKernel {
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
  public WriteMode writing() {
    return WriteMode.NEVER;
  }

  @Override
  public void run(KernelRows rows, int y) {
    Polyphase across = filter.across();
    Staging staging = rows.staging();
    float[][] alphas =
        across.filter(
            filter.down(rows, ALPHA * filter.rows().count(), y), staging, MultiTap.ACROSS);
    for (int channel = 0; channel < ALPHA; channel++) {
      float[][] colours =
          across.filter(downWeighted(rows, channel, y), staging, MultiTap.ACROSS + 1);
      for (int phase = 0; phase < across.phaseCount(); phase++) {
        divide(colours[phase], alphas[phase], across.periods());
      }
      across.store(colours, staging, rows.target(channel));
    }
    across.store(alphas, staging, rows.target(ALPHA));
  }

  private float[][] downWeighted(KernelRows rows, int channel, int y) {
    int taps = filter.rows().count();
    float[][] quarters = filter.clearedQuarters(rows.staging());
    for (int tap = 0; tap < taps; tap++) {
      int colours = rows.in()[channel * taps + tap];
      int alphas = rows.in()[ALPHA * taps + tap];
      for (int phase = 0; phase < Integer.BYTES; phase++) {
        addRow(
            rows.input(),
            colours + phase,
            alphas + phase,
            filter.rowWeight(y, tap),
            quarters[phase]);
      }
    }
    return quarters;
  }

  private void addRow(byte[] memory, int colours, int alphas, float weight, float[] sums) {
    int count = Swar.intsIn(filter.inputWidth());
    for (int i = 0; i < count; i++) {
      sums[i] +=
          (Swar.sample(memory, alphas + 4 * i) + FLOOR)
              * Swar.sample(memory, colours + 4 * i)
              * weight;
    }
  }

  private static void divide(float[] colours, float[] alphas, int count) {
    for (int x = 0; x < count; x++) {
      // Beside an edge, ringing makes both sums negative; their quotient is still the colour.
      float alpha = alphas[x] + FLOOR;
      colours[x] = Rounding.nearest(colours[x] / (alpha == 0 ? FLOOR : alpha), 255);
    }
  }
}
