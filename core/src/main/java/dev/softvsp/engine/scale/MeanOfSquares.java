package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;

/**
 * Averages 2x2 blocks of pixels in one pass: a {@link Mean} of two rows, and then of neighbouring
 * pixels.
 *
 * @param width the bytes in the output
 * @param pixelBytes 1, 2 or 4
 */
public record MeanOfSquares(int width, int pixelBytes) implements InPlaceKernel {
  private static final long LOW_SEVEN_BITS = 0x7F7F7F7F7F7F7F7FL;

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    byte[] memory = rows.input();
    int[] in = rows.in();
    switch (pixelBytes) {
      case 1 -> ofBytes(memory, in[0], in[1], out, count);
      case 2 -> ofPairs(memory, in[0], in[1], out, count);
      default -> ofInts(memory, in[0], in[1], out, count);
    }
    rows.staging().copyInts(width, rows.target(0));
  }

  private static void ofBytes(byte[] memory, int upper, int lower, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      long columns = mean(Swar.getLong(memory, upper + 8 * i), Swar.getLong(memory, lower + 8 * i));
      out[i] = Swar.lowBytes(mean(columns, columns >>> 8));
    }
  }

  private static void ofPairs(byte[] memory, int upper, int lower, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      long columns = mean(Swar.getLong(memory, upper + 8 * i), Swar.getLong(memory, lower + 8 * i));
      out[i] = Swar.lowPairs(mean(columns, columns >>> 16));
    }
  }

  private static void ofInts(byte[] memory, int upper, int lower, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      long columns = mean(Swar.getLong(memory, upper + 8 * i), Swar.getLong(memory, lower + 8 * i));
      out[i] = (int) mean(columns, columns >>> 32);
    }
  }

  private static long mean(long a, long b) {
    return (a | b) - (((a ^ b) >>> 1) & LOW_SEVEN_BITS);
  }
}
