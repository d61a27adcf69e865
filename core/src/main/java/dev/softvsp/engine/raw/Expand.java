package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** Undoes PiSP's companding, if there is any, and adds the offset back, saturating. */
public record Expand(int samples, Companding curve, int offset) implements Kernel {
  @Override
  public void run(Rows rows, int y) {
    for (int x = 0; x < samples; x++) {
      int sample = curve.expand(Words.get(rows.memory(), rows.in()[0], x));
      Words.set(rows.memory(), rows.out()[0], x, Math.min(sample + offset, 0xFFFF));
    }
  }
}
