package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Rows;

/** A kernel whose one output is computed four bytes to an int, by {@link Swar} arithmetic. */
public interface Packed extends InFrames {
  /** The bytes in a row of the output. */
  int width();

  /** Computes the first {@code count} ints of row {@code y}. The inputs start at {@code in}. */
  void compute(byte[] memory, int[] in, int y, int[] out, int count);

  @Override
  default void run(Rows rows, int y) {
    int count = Swar.intsIn(width());
    int[] out = rows.staging().ints(0, count);
    compute(rows.input(), rows.in(), y, out, count);
    rows.staging().copyInts(width(), rows.target(0));
  }
}
