package dev.softvsp.engine.blend;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/**
 * Adds or subtracts two weighted values, over 255, rounded and clamped. The inputs are the value
 * below, the value above, and their weights, which are first XORed with 0 or 255.
 *
 * @param subtractionMask all ones to subtract, 0 to add
 */
public record Weigh(int width, int flipBelow, int flipAbove, short subtractionMask)
    implements Kernel {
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
        new Weigh(
            below.width(),
            ofBelow.inverse ? 255 : 0,
            ofAbove.inverse ? 255 : 0,
            (short) (subtracts ? -1 : 0));
    return Line.computed(kernel, below.width(), List.of(below, above, ofBelow.line, ofAbove.line));
  }

  /** Goes from one line to another as a share goes from 0 to 255. */
  static Line mix(Line below, Line above, Line share) {
    return share.constant() == 255
        ? above
        : apply(below, Weight.inverseOf(share), above, Weight.of(share), false);
  }

  /** Adds a premultiplied value to what its alpha leaves of the one below. */
  static Line over(Line below, Line above, Line alpha) {
    return apply(below, Weight.inverseOf(alpha), above, Weight.fixed(255, above), false);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    int out = rows.out()[0];
    int sign = subtractionMask | 1;
    for (int x = 0; x < width; x++) {
      int below = (memory[in[0] + x] & 0xFF) * ((memory[in[2] + x] & 0xFF) ^ flipBelow);
      int above = (memory[in[1] + x] & 0xFF) * ((memory[in[3] + x] & 0xFF) ^ flipAbove);
      memory[out + x] = (byte) Math.min((Math.max(below + sign * above, 0) + 127) / 255, 255);
    }
  }
}
