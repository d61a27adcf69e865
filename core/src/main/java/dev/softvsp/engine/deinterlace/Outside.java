package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** Gives the gap between the range of the first two inputs and that of the last two, or 0. */
public record Outside(int width) implements Kernel {
  static Line of(Line first, Line second, Line third, Line fourth) {
    return Line.computed(
        new Outside(first.width()), first.width(), List.of(first, second, third, fourth));
  }

  public static Line difference(Line first, Line second) {
    return of(first, first, second, second);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] in = rows.in();
    for (int x = 0; x < width; x++) {
      int a = memory[in[0] + x] & 0xFF;
      int b = memory[in[1] + x] & 0xFF;
      int c = memory[in[2] + x] & 0xFF;
      int d = memory[in[3] + x] & 0xFF;
      int gap = Math.max(Math.min(c, d) - Math.max(a, b), Math.min(a, b) - Math.max(c, d));
      memory[rows.out()[0] + x] = (byte) Math.max(gap, 0);
    }
  }
}
