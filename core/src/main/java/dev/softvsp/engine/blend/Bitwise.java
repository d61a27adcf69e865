package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.ops.RasterOp;
import java.util.List;

/**
 * Combines a destination and a source bit by bit.
 *
 * @param truth bit {@code 2 * s + d} is the result for source bit s and destination bit d
 */
public record Bitwise(int width, int truth) implements InPlaceKernel {
  private static final int SOURCE = 0b1100;
  private static final int DESTINATION = 0b1010;

  static Line apply(RasterOp op, Line destination, Line source) {
    int truth = evaluate(op, SOURCE, DESTINATION) & 0b1111;
    if (truth == SOURCE || truth == DESTINATION) {
      return truth == SOURCE ? source : destination;
    } else if (source.constant() != Line.VARIES) {
      return TableLookup.map(destination, value -> evaluate(op, source.constant(), value) & 0xFF);
    }
    return Line.computed(
        new Bitwise(source.width(), truth), source.width(), List.of(destination, source));
  }

  private static int evaluate(RasterOp op, int s, int d) {
    return switch (op) {
      case NOP -> d;
      case AND -> s & d;
      case AND_REVERSE -> s & ~d;
      case COPY -> s;
      case AND_INVERTED -> ~s & d;
      case CLEAR -> 0;
      case XOR -> s ^ d;
      case OR -> s | d;
      case NOR -> ~(s | d);
      case EQUIV -> ~(s ^ d);
      case INVERT -> ~d;
      case OR_REVERSE -> s | ~d;
      case COPY_INVERTED -> ~s;
      case OR_INVERTED -> ~s | d;
      case NAND -> ~(s & d);
      case SET -> -1;
    };
  }

  /** All ones if the result is 1 for these two bits, otherwise all zeros. */
  private int resultFor(int sourceBit, int destinationBit) {
    return -((truth >> (2 * sourceBit + destinationBit)) & 1);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    combine(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void combine(byte[] memory, int[] in, int[] out, int count) {
    int destinations = in[0];
    int sources = in[1];
    // Any function of two bits is the XOR of some of 1, d, s and their AND.
    int always = resultFor(0, 0);
    int ofDestination = always ^ resultFor(0, 1);
    int ofSource = always ^ resultFor(1, 0);
    int ofBoth = ofDestination ^ resultFor(1, 0) ^ resultFor(1, 1);
    for (int i = 0; i < count; i++) {
      int d = Swar.get(memory, destinations + 4 * i);
      int s = Swar.get(memory, sources + 4 * i);
      out[i] = always ^ (d & ofDestination) ^ (s & (ofSource ^ (d & ofBoth)));
    }
  }
}
