package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;

/**
 * Interpolates linearly along a row. Output {@code x} lies {@code fractions[x]} 256ths of the way
 * from the pixel at byte {@code starts[x]} to the next.
 *
 * @param pixelBytes 1, 2 or 4
 * @param inputBytes the same, or 3 with 4, in which case each output's fourth byte is meaningless
 */
public record MixColumns(int[] starts, int pixelBytes, int inputBytes, int[] fractions, int bias)
    implements InPlaceKernel {
  @Override
  public WriteMode writing() {
    return WriteMode.EXACTLY;
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = starts.length;
    int[] lefts = rows.staging().ints(0, count);
    RowPointer out = rows.target(0);
    if (pixelBytes == Integer.BYTES) {
      int[] rights = rows.staging().ints(1, count);
      gather(rows.input(), rows.in()[0], lefts, rights);
      mixPixels(lefts, rights, out.array(), (int) out.at());
      return;
    }
    gather(rows.input(), rows.in()[0], lefts);
    mixNeighbours(lefts);
    if (pixelBytes == 1) {
      Swar.storeBytes(lefts, count, out);
    } else {
      Swar.storePairs(lefts, count, out);
    }
  }

  // Only the moves are scalar: the arithmetic is in loops of its own, which vectorise.

  private void gather(byte[] memory, int in, int[] lefts, int[] rights) {
    int shift = Byte.SIZE * inputBytes;
    for (int x = 0; x < starts.length; x++) {
      long both = Swar.getLong(memory, in + starts[x]);
      lefts[x] = (int) both;
      rights[x] = (int) (both >>> shift);
    }
  }

  private void gather(byte[] memory, int in, int[] neighbours) {
    for (int x = 0; x < starts.length; x++) {
      neighbours[x] = Swar.get(memory, in + starts[x]);
    }
  }

  private void mixPixels(int[] lefts, int[] rights, byte[] memory, int out) {
    for (int x = 0; x < starts.length; x++) {
      Swar.set(memory, out + 4 * x, MixRows.mix(lefts[x], rights[x], fractions[x], bias));
    }
  }

  /** Leaves each result in the first bytes of the int that held both its pixels. */
  private void mixNeighbours(int[] neighbours) {
    int shift = Byte.SIZE * pixelBytes;
    int biases = bias * Swar.BOTH_FIELDS;
    for (int x = 0; x < starts.length; x++) {
      int left = spread(neighbours[x]);
      int right = spread(neighbours[x] >>> shift);
      int mixed = Swar.odd((left << 8) + (right - left) * fractions[x] + biases);
      neighbours[x] = mixed | (mixed >>> 8);
    }
  }

  /** The first two bytes, in 16-bit fields. */
  private static int spread(int bytes) {
    return (bytes & 0xFF) | ((bytes & 0xFF00) << 8);
  }
}
