package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.ops.Dither;
import java.util.List;

/**
 * Dithers: adds a tiled threshold pattern, smaller than one output level, and keeps the top bits.
 */
public record AddPattern(int width, byte[] pattern, int mask) implements InPlaceKernel {
  /** The pattern's width and height. */
  public static final int SIDE = 64;

  static Line apply(Line line, Dither dither, int bits) {
    if (bits == Byte.SIZE) {
      return line;
    }
    byte[] pattern = new byte[SIDE * SIDE];
    for (int i = 0; i < pattern.length; i++) {
      int threshold =
          dither == Dither.ORDERED ? bayer(i % SIDE, i / SIDE) : noise(i % SIDE, i / SIDE);
      pattern[i] = (byte) (threshold >> bits);
    }
    return Line.computed(
        new AddPattern(line.width(), pattern, 0xFF00 >> bits), line.width(), List.of(line));
  }

  private static int bayer(int x, int y) {
    int threshold = 2;
    for (int bit = 0; bit < 3; bit++) {
      threshold |= ((((x ^ y) >> bit) & 1) << (7 - 2 * bit)) | (((y >> bit) & 1) << (6 - 2 * bit));
    }
    return threshold;
  }

  /**
   * The R2 low-discrepancy sequence, which keeps neighbours far apart in value, like blue noise.
   */
  private static int noise(int x, int y) {
    return (int) (256 * ((0.7548776662 * x + 0.5698402910 * y) % 1));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    add(rows.input(), rows.in(), y, out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void add(byte[] memory, int[] in, int y, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.get(pattern, (y & (SIDE - 1)) * SIDE + (4 * i & (SIDE - 1)));
    }
    int at = in[0];
    int masks = (mask & 0xFF) * Swar.ALL_BYTES;
    for (int i = 0; i < count; i++) {
      out[i] = Swar.addSaturating(Swar.get(memory, at + 4 * i), out[i]) & masks;
    }
  }
}
