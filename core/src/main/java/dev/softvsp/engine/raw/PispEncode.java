package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.frame.RawCoding;

/** Subtracts the offset, and codes whole blocks in one of PiSP's modes. */
record PispEncode(int samples, RawCoding mode, int offset) implements Kernel {
  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    Companding curve = Companding.of(mode);
    int[] four = new int[4];
    for (int word = 0; word < samples / 4; word++) {
      for (int i = 0; i < four.length; i++) {
        int x = word / 2 * 8 + word % 2 + 2 * i;
        four[i] = curve.compress(Math.max(0, Words.get(memory, rows.in()[0], x) - offset));
        if (mode == RawCoding.COMP2) {
          memory[rows.out()[0] + x] = (byte) Math.min((four[i] + 128) >> 8, 255);
        }
      }
      if (mode != RawCoding.COMP2) {
        int coded = BlockCode.encode(four);
        Words.set(memory, rows.out()[0], 2 * word, coded);
        Words.set(memory, rows.out()[0], 2 * word + 1, coded >> 16);
      }
    }
  }
}
