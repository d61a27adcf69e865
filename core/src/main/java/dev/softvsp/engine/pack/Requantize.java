package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Lookup;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/**
 * Rounds each sample to the nearest of a narrow field's levels, which it leaves in the top bits.
 */
record Requantize(int width, int bits) implements InFrames {
  static Line apply(Line line, int bits) {
    int top = (1 << bits) - 1;
    // A table is slower, unless it folds away or joins another.
    boolean folds =
        bits == 0
            || bits == Byte.SIZE
            || line.constant() != Line.VARIES
            || line.kernel() instanceof Lookup;
    return folds
        ? Lookup.map(line, value -> Swar.divideBy255(value * top) << (Byte.SIZE - bits))
        : Line.computed(new Requantize(line.width(), bits), line.width(), List.of(line));
  }

  @Override
  public void run(Rows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    round(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void round(byte[] memory, int[] in, int[] out, int count) {
    int at = in[0];
    int top = (1 << bits) - 1;
    for (int i = 0; i < count; i++) {
      int four = Swar.get(memory, at + 4 * i);
      out[i] =
          Swar.divideFieldsBy255(Swar.even(four) * top, Swar.odd(four) * top) << (Byte.SIZE - bits);
    }
  }
}
