package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.Lookup;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.ops.RasterOp;
import java.util.List;

/**
 * Combines a destination and a source bit by bit.
 *
 * @param truth bit {@code 2 * s + d} is the result for source bit s and destination bit d
 */
public record Bitwise(int width, int truth) implements Kernel {
  private static final int SOURCE = 0b1100;
  private static final int DESTINATION = 0b1010;

  static Line apply(RasterOp op, Line destination, Line source) {
    int truth = evaluate(op, SOURCE, DESTINATION) & 0b1111;
    if (truth == SOURCE || truth == DESTINATION) {
      return truth == SOURCE ? source : destination;
    } else if (source.constant() != Line.VARIES) {
      return Lookup.map(destination, value -> evaluate(op, source.constant(), value) & 0xFF);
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
  public byte resultFor(int sourceBit, int destinationBit) {
    return (byte) -((truth >> (2 * sourceBit + destinationBit)) & 1);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    for (int x = 0; x < width; x++) {
      int d = memory[rows.in()[0] + x];
      int s = memory[rows.in()[1] + x];
      int ifSet = (d & resultFor(1, 1)) | (~d & resultFor(1, 0));
      int ifClear = (d & resultFor(0, 1)) | (~d & resultFor(0, 0));
      memory[rows.out()[0] + x] = (byte) ((s & ifSet) | (~s & ifClear));
    }
  }
}
