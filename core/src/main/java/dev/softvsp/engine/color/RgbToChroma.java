package dev.softvsp.engine.color;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import dev.softvsp.engine.scale.Halve;
import java.util.List;

/**
 * Converts RGB straight to subsampled chroma. It averages two rows of four-byte pixels as a {@link
 * Halve} does, and weights the means into Cb Cr pairs. Each chroma channel's weights add up to 0,
 * so it needs only two differences: the first byte minus green, and the third minus green.
 *
 * @param width the pixels in a row
 */
public record RgbToChroma(int width, int leftReach, Weights cb, Weights cr)
    implements InPlaceKernel {
  /** The fraction bits of a weight. */
  public static final int FRACTION = 13;

  /** Added to a difference of means, so that it is never negative. */
  private static final int LIFT = 256;

  /** The weights of the two differences in one chroma channel. */
  public record Weights(int first, int third) {
    static Weights approximating(double[] real) {
      return new Weights(
          (int) Math.round(real[0] * (1 << FRACTION)), (int) Math.round(real[2] * (1 << FRACTION)));
    }

    /** The constant that rounds, adds chroma's offset of 128, and cancels {@code LIFT}. */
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
  public WriteMode writing() {
    return WriteMode.EXACTLY;
  }

  @Override
  public void run(KernelRows rows, int y) {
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

  /**
   * Filters the first and third bytes 1 2 1 across, over two rows. Each 16-bit field is 8 times a
   * mean.
   */
  private void sum(byte[] memory, int upper, int lower, int[] out, int count) {
    int back = 4 * leftReach;
    for (int i = 0; i < count; i++) {
      long sums =
          Halve.columnSums(memory, upper + 8 * i, lower + 8 * i)
              + Halve.columnSums(memory, upper - back + 8 * i, lower - back + 8 * i);
      out[i] = (int) (sums + (sums >>> Integer.SIZE));
    }
  }

  /** Turns the sums into mean differences from green, plus {@code LIFT}. */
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

  private int meansAt(KernelRows rows, int pair) {
    return (LIFT + ((differences(rows, pair, 0) + 4) >> 3))
        | ((LIFT + ((differences(rows, pair, 2) + 4) >> 3)) << 16);
  }

  /** Eight times the mean of one byte minus green. Unlike the loops, it repeats the row's edge. */
  private int differences(KernelRows rows, int pair, int part) {
    int right = Math.min(2 * pair + 1, width - 1);
    int left = Math.min(Math.max(2 * (pair - leftReach) + 1, 0), right);
    int sum = 0;
    for (int row = 0; row < 2; row++) {
      RowPointer pixels = rows.source(row);
      sum +=
          difference(pixels, left, part)
              + 2 * difference(pixels, 2 * pair, part)
              + difference(pixels, right, part);
    }
    return sum;
  }

  private static int difference(RowPointer pixels, int x, int part) {
    return pixels.get(4 * x + part) - pixels.get(4 * x + 1);
  }
}
