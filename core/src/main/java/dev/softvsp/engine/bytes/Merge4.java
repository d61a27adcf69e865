package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;

/** Makes {@code width} four-byte pixels from a row for each byte. */
public record Merge4(int width) implements InPlaceKernel {
  @Override
  public WriteMode writing() {
    return WriteMode.inSteps(width, Integer.BYTES);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    Staging staging = rows.staging();
    int[] first = staging.ints(0, count);
    int[] second = staging.ints(1, count);
    int[] third = staging.ints(2, count);
    int[] fourth = staging.ints(3, count);
    collect(rows.input(), rows.in(), 0, first, third, count);
    collect(rows.input(), rows.in(), 1, second, fourth, count);
    Swar.interleave(first, second, third, fourth, count, rows.target(0));
  }

  /**
   * Puts pixel {@code 4 * i + phase} in {@code near[i]}, and the pixel two after it in {@code
   * far[i]}.
   */
  private static void collect(
      byte[] memory, int[] in, int phase, int[] near, int[] far, int count) {
    int a = in[0] + phase;
    int b = in[1] + phase - 1;
    int c = in[2] + phase;
    int d = in[3] + phase - 1;
    for (int i = 0; i < count; i++) {
      // Each holds two bytes of the near pixel, then the same two of the far one.
      int front =
          (Swar.get(memory, a + 4 * i) & Swar.EVEN) | (Swar.get(memory, b + 4 * i) & Swar.ODD);
      int back =
          (Swar.get(memory, c + 4 * i) & Swar.EVEN) | (Swar.get(memory, d + 4 * i) & Swar.ODD);
      near[i] = (front & 0xFFFF) | (back << 16);
      far[i] = (front >>> 16) | (back & 0xFFFF0000);
    }
  }
}
