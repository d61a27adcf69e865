package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import java.util.List;

/** Shifts words left, or right to the nearest value that fits. */
public record ShiftWords(int samples, int left, int right) implements Kernel {
  static Line apply(Line words, int left, int right) {
    return left + right == 0
        ? words
        : Line.computed(
            new ShiftWords(words.width() / 2, left, right), words.width(), List.of(words));
  }

  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < samples; x++) {
      int word = (Words.get(rows.memory(), rows.in()[0], x) << left) & 0xFFFF;
      Words.set(
          rows.memory(), rows.out()[0], x, Math.min(word + (1 << right) / 2, 0xFFFF) >> right);
    }
  }
}
