package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** A {@link MixRows} that is always half way, and rounds. */
public record Mean(int width) implements InFrames {
  /** The mean of two lines of one size. */
  public static Line of(Line upper, Line lower) {
    return Line.computed(new Mean(upper.width()), upper.width(), List.of(upper, lower));
  }

  @Override
  public void run(Rows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    average(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void average(byte[] memory, int[] in, int[] out, int count) {
    int upper = in[0];
    int lower = in[1];
    for (int i = 0; i < count; i++) {
      int a = Swar.get(memory, upper + 4 * i);
      int b = Swar.get(memory, lower + 4 * i);
      // The bits that either has, less half of those that only one has.
      out[i] = (a | b) - (((a ^ b) >>> 1) & 0x7F7F7F7F);
    }
  }
}
