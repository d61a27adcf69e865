package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Packed;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/** Shifts words left, or right to the nearest value that fits. */
public record ShiftWords(int samples, int left, int right) implements Packed {
  static Line apply(Line words, int left, int right) {
    return left + right == 0
        ? words
        : Line.computed(
            new ShiftWords(words.width() / 2, left, right), words.width(), List.of(words));
  }

  @Override
  public int width() {
    return 2 * samples;
  }

  @Override
  public void compute(byte[] memory, int[] in, int y, int[] out, int count) {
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
