package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/** Decodes blocks of eight samples: a word for the even ones, then a word for the odd. */
public record BlockDecode(int samples) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int[] four = new int[4];
    for (int word = 0; word < samples / 4; word++) {
      int low = Words.get(memory, rows.in()[0], 2 * word);
      BlockCode.decode(low | (Words.get(memory, rows.in()[0], 2 * word + 1) << 16), four);
      for (int i = 0; i < four.length; i++) {
        Words.set(memory, rows.out()[0], word / 2 * 8 + word % 2 + 2 * i, four[i]);
      }
    }
  }
}
