package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** A {@link MixRows} that is always half way, and rounds. */
public record Mean(int width) implements Kernel {
  /** The mean of two selections of one line's rows. */
  public static Line of(Line upper, Line lower) {
    return Line.computed(new Mean(upper.width()), upper.width(), List.of(upper, lower));
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int upper = rows.in()[0];
    int lower = rows.in()[1];
    int out = rows.out()[0];
    for (int x = 0; x < width; x++) {
      memory[out + x] = (byte) (((memory[upper + x] & 0xFF) + (memory[lower + x] & 0xFF) + 1) >> 1);
    }
  }
}
