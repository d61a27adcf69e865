package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Gives column {@code x} the input's column {@code columns[x]}: mirrors, repeats or drops. */
public record Pick(int[] columns) implements Kernel {
  /** A line whose column {@code x} is column {@code source(x)}, or the nearest that exists. */
  public static Line columns(Line line, int width, IntUnaryOperator source) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), width, line.height());
    }
    int[] columns = new int[width];
    boolean window = true;
    for (int x = 0; x < width; x++) {
      columns[x] = Math.clamp(source.applyAsInt(x), 0, line.width() - 1);
      window &= columns[x] == columns[0] + x;
    }
    return window
        ? line.columns(columns[0], width)
        : Line.computed(new Pick(columns), width, List.of(line));
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int out = rows.out()[0];
    for (int x = 0; x < columns.length; x++) {
      memory[out + x] = memory[in + columns[x]];
    }
  }
}
