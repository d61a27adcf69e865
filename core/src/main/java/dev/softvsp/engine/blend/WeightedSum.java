package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Computes {@code (below * weightBelow ± above * weightAbove) / 255}, rounded and clamped.
 *
 * @param flipBelow 255 to use 255 minus the lower weight, otherwise 0
 * @param flipAbove the same for the upper weight
 * @param subtractionMask all ones to subtract, 0 to add
 */
public record WeightedSum(int width, int flipBelow, int flipAbove, short subtractionMask)
    implements InPlaceKernel {
  // The inputs.
  public static final int BELOW = 0;
  public static final int ABOVE = 1;
  public static final int WEIGHT_BELOW = 2;
  public static final int WEIGHT_ABOVE = 3;

  /** A line of weights, or of 255 less the weights. */
  record Weight(Line line, boolean inverse) {
    static Weight of(Line line) {
      return new Weight(line, false);
    }

    static Weight inverseOf(Line line) {
      return new Weight(line, true);
    }

    static Weight fixed(int value, Line like) {
      return of(Line.constant(value, like.width(), like.height()));
    }
  }

  static Line apply(Line below, Weight ofBelow, Line above, Weight ofAbove, boolean subtracts) {
    Kernel kernel =
        new WeightedSum(
            below.width(),
            ofBelow.inverse ? 255 : 0,
            ofAbove.inverse ? 255 : 0,
            (short) (subtracts ? -1 : 0));
    return Line.computed(kernel, below.width(), List.of(below, above, ofBelow.line, ofAbove.line));
  }

  /** Interpolates from {@code below} to {@code above} as {@code share} goes from 0 to 255. */
  static Line mix(Line below, Line above, Line share) {
    return share.constant() == 255
        ? above
        : apply(below, Weight.inverseOf(share), above, Weight.of(share), false);
  }

  /** Source-over for a premultiplied layer: {@code above + below * (255 - alpha) / 255}. */
  static Line over(Line below, Line above, Line alpha) {
    return apply(below, Weight.inverseOf(alpha), above, Weight.fixed(255, above), false);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendPhase(rows.input(), rows.in(), phase, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private void appendPhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int belows = in[BELOW] + phase;
    int aboves = in[ABOVE] + phase;
    int ofBelows = in[WEIGHT_BELOW] + phase;
    int ofAboves = in[WEIGHT_ABOVE] + phase;
    int negation = subtractionMask;
    for (int i = 0; i < count; i++) {
      int below =
          Swar.sample(memory, belows + 4 * i) * (Swar.sample(memory, ofBelows + 4 * i) ^ flipBelow);
      int above =
          Swar.sample(memory, aboves + 4 * i) * (Swar.sample(memory, ofAboves + 4 * i) ^ flipAbove);
      int sum = below + (above ^ negation) - negation;
      out[i] = Swar.append(out[i], Swar.divideBy255(Math.min(Math.max(sum, 0), 255 * 255)));
    }
  }
}
