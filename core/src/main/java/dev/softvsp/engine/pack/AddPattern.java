package dev.softvsp.engine.pack;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.ops.Dither;
import java.util.List;

/** Dithers: adds a tiled pattern of less than one level, saturating, and keeps the top bits. */
public record AddPattern(int width, byte[] pattern, int mask) implements Kernel {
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

  /** Steps of the plastic number's inverse powers, which keep neighbours far apart in value. */
  private static int noise(int x, int y) {
    return (int) (256 * ((0.7548776662 * x + 0.5698402910 * y) % 1));
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    int out = rows.out()[0];
    int row = y % SIDE * SIDE;
    for (int x = 0; x < width; x++) {
      memory[out + x] =
          (byte) (Math.min((memory[in + x] & 0xFF) + pattern[row + x % SIDE], 255) & mask);
    }
  }
}
