package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Subtracts the black level, applies gain and clips at white. The black levels and gains are given
 * for each place of the 2x2 Bayer square.
 */
public record Balance(int samples, float[] blacks, float[] gains) implements InPlaceKernel {
  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(2 * samples);
    int[] out = rows.staging().ints(0, count);
    balance(rows.input(), rows.in(), y, out, count);
    rows.staging().copyInts(2 * samples, rows.target(0));
  }

  private void balance(byte[] memory, int[] in, int y, int[] out, int count) {
    int at = in[0];
    int place = 2 * (y & 1);
    float evenBlack = blacks[place];
    float oddBlack = blacks[place + 1];
    float evenGain = gains[place];
    float oddGain = gains[place + 1];
    for (int i = 0; i < count; i++) {
      int two = Swar.get(memory, at + 4 * i);
      out[i] =
          Developer.clip(((two & 0xFFFF) - evenBlack) * evenGain)
              | (Developer.clip(((two >>> 16) - oddBlack) * oddGain) << 16);
    }
  }
}
