package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Interpolates between two rows; row {@code y} has {@code fractions[y]} 256ths of the second. */
public record MixRows(int width, int[] fractions, int bias) implements InPlaceKernel {
  private static final int QUARTER = Taps.ONE / 4;

  /** Interpolates with the cheapest kernel that the fractions allow. */
  static Line apply(Line first, Line second, int[] fractions, int bias) {
    boolean rounds = bias == Taps.ONE / 2;
    boolean steady = Arrays.stream(fractions).allMatch(fraction -> fraction == fractions[0]);
    if (steady && fractions[0] == 0) {
      return first;
    } else if (rounds && steady && fractions[0] == bias) {
      return Mean.of(first, second);
    } else if (rounds
        && (steady || first.hasColumnsOf(second))
        && Arrays.stream(fractions).allMatch(fraction -> fraction % QUARTER == 0)) {
      // Smooth has weights 1, 2 and 1. Give the second row those that add up to its quarters.
      return Smooth.of(
          choose(first, second, y -> fractions[y] == Taps.ONE),
          choose(first, second, y -> fractions[y] >= 2 * QUARTER),
          choose(first, second, y -> fractions[y] > 0 && fractions[y] != 2 * QUARTER),
          true);
    }
    return Line.computed(
        new MixRows(first.width(), fractions, bias), first.width(), List.of(first, second));
  }

  private static Line choose(Line first, Line second, IntPredicate isSecond) {
    int[] rows =
        IntStream.range(0, first.height())
            .map(y -> (isSecond.test(y) ? second : first).rows()[y])
            .toArray();
    Line window = isSecond.test(0) ? second : first;
    return new Line(window.stage(), window.output(), window.offset(), window.width(), rows);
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
  public void run(KernelRows rows, int y) {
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
