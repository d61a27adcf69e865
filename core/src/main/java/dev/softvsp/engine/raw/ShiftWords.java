package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Changes the depth of 16-bit samples: shifts left, or shifts right with rounding and saturation.
 */
public record ShiftWords(int samples, int left, int right) implements InPlaceKernel {
  static Line apply(Line words, int left, int right) {
    return left + right == 0
        ? words
        : Line.computed(
            new ShiftWords(words.width() / 2, left, right), words.width(), List.of(words));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(2 * samples);
    int[] out = rows.staging().ints(0, count);
    shiftAll(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(2 * samples, rows.target(0));
  }

  private void shiftAll(byte[] memory, int[] in, int[] out, int count) {
    int at = in[0];
    for (int i = 0; i < count; i++) {
      int two = Swar.get(memory, at + 4 * i);
      out[i] = shift(two) | (shift(two >>> 16) << 16);
    }
  }

  private int shift(int word) {
    return Math.min(((word << left) & 0xFFFF) + ((1 << right) >> 1), 0xFFFF) >> right;
  }
}
