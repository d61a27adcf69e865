package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/**
 * Finds red and blue by interpolating their differences from green, and applies the colour matrix.
 * The inputs are {@link FillGreen}'s, two samples wider on each side: green, then the differences
 * above, here and below. A difference is 0 at green samples, so one sum serves every place.
 *
 * @param weights for even rows then odd, for each output: of the row's own colour, green, the other
 */
public record FillColors(int width, float[] weights) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < width; x++) {
      float green = at(rows, 0, x);
      float own = (2 * at(rows, 2, x) + at(rows, 2, x - 1) + at(rows, 2, x + 1)) * 0.5f + green;
      int corners =
          at(rows, 1, x - 1) + at(rows, 1, x + 1) + at(rows, 3, x - 1) + at(rows, 3, x + 1);
      float other = (2 * (at(rows, 1, x) + at(rows, 3, x)) + corners) * 0.25f + green;
      for (int channel = 0; channel < 3; channel++) {
        int w = 9 * (y & 1) + 3 * channel;
        Words.set(
            rows.memory(),
            rows.out()[channel],
            x,
            Developer.clip(own * weights[w] + green * weights[w + 1] + other * weights[w + 2]));
      }
    }
  }

  private static int at(Rows rows, int row, int x) {
    return (short) Words.get(rows.memory(), rows.in()[row], x + 2);
  }
}
