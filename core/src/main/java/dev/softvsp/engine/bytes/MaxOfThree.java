package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/** Gives the largest of three channels. */
public record MaxOfThree(int width) implements InPlaceKernel {
  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int phase = 0; phase < Integer.BYTES; phase++) {
      appendPhase(rows.input(), rows.in(), phase, out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  /**
   * Appends to each {@code out[i]} the largest of the three inputs' samples {@code 4 * i + phase}.
   */
  public static void appendPhase(byte[] memory, int[] in, int phase, int[] out, int count) {
    int first = in[0] + phase;
    int second = in[1] + phase;
    int third = in[2] + phase;
    for (int i = 0; i < count; i++) {
      int two = Math.max(Swar.sample(memory, first + 4 * i), Swar.sample(memory, second + 4 * i));
      out[i] = Swar.append(out[i], Math.max(two, Swar.sample(memory, third + 4 * i)));
    }
  }
}
