package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Writing;
import dev.softvsp.engine.scale.Halve;
import java.util.List;

/**
 * Averages two rows of four-byte pixels as a {@link Halve} does, and weights the means into Cb Cr
 * pairs. The weights in chroma add up to 0, so the differences of the first and third bytes from
 * green are all that it needs.
 *
 * @param width the pixels in a row
 */
public record RgbToChroma(int width, int leftReach, Weights cb, Weights cr) implements InFrames {
  /** The fraction bits of a weight. */
  public static final int FRACTION = 13;

  /** Added to a difference of means, so that it is never negative. */
  private static final int LIFT = 256;

  /** What the two differences count for in one channel. */
  public record Weights(int first, int third) {
    static Weights approximating(double[] real) {
      return new Weights(
          (int) Math.round(real[0] * (1 << FRACTION)), (int) Math.round(real[2] * (1 << FRACTION)));
    }

    /** Rounds, adds 128 and takes the lift away again. */
    private int bias() {
      return (257 << (FRACTION - 1)) - LIFT * (first + third);
    }
  }

  static Line apply(RgbPixels pixels, double[] cb, double[] cr, int leftReach, int chromaRows) {
    Line line = pixels.line();
    int height = Math.ceilDiv(line.height(), chromaRows);
    List<Line> inputs =
        List.of(
            line.selectRows(height, y -> y * chromaRows),
            line.selectRows(height, y -> (y + 1) * chromaRows - 1));
    RgbToChroma kernel =
        new RgbToChroma(
            pixels.width(),
            leftReach,
            Weights.approximating(pixels.inOrder(cb)),
            Weights.approximating(pixels.inOrder(cr)));
    return Line.computed(kernel, 2 * kernel.pairs(), inputs);
  }

  public int pairs() {
    return Math.ceilDiv(width, 2);
  }

  @Override
  public Writing writing() {
    return Writing.EXACTLY;
  }

  @Override
  public void run(Rows rows, int y) {
    int count = pairs();
    int[] outer = rows.staging().ints(0, count);
    int[] greens = rows.staging().ints(1, count);
    int[] in = rows.in();
    sum(rows.input(), in[0], in[1], outer, count);
    sum(rows.input(), in[0] + 1, in[1] + 1, greens, count);
    subtract(greens, outer, count);
    outer[0] = meansAt(rows, 0);
    outer[count - 1] = meansAt(rows, count - 1);
    weigh(outer, count);

    Swar.storePairs(outer, count, rows.target(0));
  }

  /** Sums eight weights of each pair's first byte and of its third, in 16-bit fields. */
  private void sum(byte[] memory, int upper, int lower, int[] out, int count) {
    int back = 4 * leftReach;
    for (int i = 0; i < count; i++) {
      long sums =
          Halve.columnSums(memory, upper + 8 * i, lower + 8 * i)
              + Halve.columnSums(memory, upper - back + 8 * i, lower - back + 8 * i);
      out[i] = (int) (sums + (sums >>> Integer.SIZE));
    }
  }

  /** Turns sums into lifted means of the difference from green. */
  private static void subtract(int[] greens, int[] outer, int count) {
    for (int i = 0; i < count; i++) {
      int green = (greens[i] & 0xFFFF) | (greens[i] << 16);
      outer[i] =
          ((outer[i] + (8 * LIFT + 4) * Swar.BOTH_FIELDS - green) >>> 3)
              & ((2 * LIFT - 1) * Swar.BOTH_FIELDS);
    }
  }

  private void weigh(int[] means, int count) {
    int cbFirst = cb.first;
    int cbThird = cb.third;
    int cbBias = cb.bias();
    int crFirst = cr.first;
    int crThird = cr.third;
    int crBias = cr.bias();
    for (int i = 0; i < count; i++) {
      int first = means[i] & 0xFFFF;
      int third = means[i] >>> 16;
      means[i] =
          level(first * cbFirst + third * cbThird + cbBias)
              | (level(first * crFirst + third * crThird + crBias) << 8);
    }
  }

  private static int level(int sum) {
    return Math.min(Math.max(sum >> FRACTION, 0), 255);
  }

  private int meansAt(Rows rows, int pair) {
    return (LIFT + ((differences(rows, pair, 0) + 4) >> 3))
        | ((LIFT + ((differences(rows, pair, 2) + 4) >> 3)) << 16);
  }

  /** Sums eight weights of a byte less green. Unlike the loops, it repeats the row's edge. */
  private int differences(Rows rows, int pair, int part) {
    int right = Math.min(2 * pair + 1, width - 1);
    int left = Math.min(Math.max(2 * (pair - leftReach) + 1, 0), right);
    int sum = 0;
    for (int row = 0; row < 2; row++) {
      Port pixels = rows.source(row);
      sum +=
          difference(pixels, left, part)
              + 2 * difference(pixels, 2 * pair, part)
              + difference(pixels, right, part);
    }
    return sum;
  }

  private static int difference(Port pixels, int x, int part) {
    return pixels.get(4 * x + part) - pixels.get(4 * x + 1);
  }
}
