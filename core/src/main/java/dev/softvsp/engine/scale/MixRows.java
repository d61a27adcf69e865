package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.Arrays;
import java.util.List;

/** Interpolates between two rows; row {@code y} has {@code fractions[y]} 256ths of the second. */
public record MixRows(int width, int[] fractions, int bias) implements InFrames {
  /** Interpolates with the cheapest kernel that the fractions allow. */
  static Line apply(Line first, Line second, int[] fractions, int bias) {
    if (Arrays.stream(fractions).allMatch(fraction -> fraction == 0)) {
      return first;
    }
    return bias == Taps.ONE / 2 && Arrays.stream(fractions).allMatch(fraction -> fraction == bias)
        ? Mean.of(first, second)
        : Line.computed(
            new MixRows(first.width(), fractions, bias), first.width(), List.of(first, second));
  }

  /** Interpolates four samples. */
  static int mix(int first, int second, int fraction, int bias) {
    int rest = Taps.ONE - fraction;
    int biases = bias * Swar.BOTH_FIELDS;
    return Swar.highBytes(
        Swar.even(first) * rest + Swar.even(second) * fraction + biases,
        Swar.odd(first) * rest + Swar.odd(second) * fraction + biases);
  }

  @Override
  public void run(Rows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    mixRows(rows.input(), rows.in(), y, out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void mixRows(byte[] memory, int[] in, int y, int[] out, int count) {
    int upper = in[0];
    int lower = in[1];
    int fraction = fractions[y];
    for (int i = 0; i < count; i++) {
      out[i] =
          mix(Swar.get(memory, upper + 4 * i), Swar.get(memory, lower + 4 * i), fraction, bias);
    }
  }
}
