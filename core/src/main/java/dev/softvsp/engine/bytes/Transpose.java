package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Interleaves a strip of {@link #STRIP} rows, so that each column's bytes come to lie together. A
 * whole cache line of each transposed row is then written, and later read, at once.
 */
public record Transpose(int width) implements Kernel {
  /** The number of rows in a strip. */
  public static final int STRIP = 64;

  /** Rows are padded to whole tiles of this many columns. The second output is room for one. */
  public static final int TILE = 128;

  /** Exchanges rows and columns in each line. */
  public static List<Line> all(List<Line> lines) {
    List<Line> strips = new ArrayList<>();
    for (Line line : lines) {
      if (line.constant() == Line.VARIES) {
        strips.add(strips(line));
      }
    }
    Barrier barrier = new Barrier(strips);
    List<Line> turned = new ArrayList<>();
    int stored = 0;
    for (Line line : lines) {
      turned.add(
          line.constant() == Line.VARIES
              ? new Stage.Recall(barrier, stored++, STRIP).output(0).columns(0, line.height())
              : Line.constant(line.constant(), line.height(), line.width()));
    }
    return turned;
  }

  private static Line strips(Line line) {
    List<Line> inputs = new ArrayList<>();
    for (int i = 0; i < STRIP; i++) {
      int row = i;
      inputs.add(line.selectRows(Math.ceilDiv(line.height(), STRIP), strip -> strip * STRIP + row));
    }
    int room = Math.ceilDiv(line.width(), TILE) * TILE * STRIP;
    Kernel kernel = new Transpose(line.width());
    return new Stage.Compute(kernel, inputs, room, TILE * STRIP)
        .output(0)
        .columns(0, line.width() * STRIP);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      for (int row = 0; row < STRIP; row++) {
        memory[out + x * STRIP + row] = memory[rows.in()[row] + x];
      }
    }
  }
}
