package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/** Undoes PiSP's companding, if there is any, and adds the offset back, saturating. */
public record Decompand(int samples, Companding curve, int offset) implements InPlaceKernel {
  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(2 * samples);
    int[] out = rows.staging().ints(0, count);
    byte[] memory = rows.input();
    int[] in = rows.in();
    appendWords(memory, in[0], out, count);
    appendWords(memory, in[0] + Short.BYTES, out, count);
    rows.staging().copyInts(2 * samples, rows.target(0));
  }

  private void appendWords(byte[] memory, int at, int[] out, int count) {
    int[] starts = curve.starts();
    int first = starts[0];
    int second = starts[1];
    int third = starts[2];
    int fourth = starts[3];
    int level = starts[Companding.LEVEL_CHORD];
    int steepest = starts[5];
    for (int i = 0; i < count; i++) {
      int value = Words.unsignedAt(memory, at + 4 * i);
      int low = Math.max((value - first) >> 4, (value - second) >> 3);
      int middle = Math.max((value - third) >> 2, (value - fourth) >> 1);
      int high = Math.max(value - level, (value - steepest) << 1);
      int sample = Math.max(Math.max(low, middle), Math.max(high, 0));
      out[i] = Words.append(out[i], Math.min(sample + offset, 0xFFFF));
    }
  }
}
