package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.WriteMode;
import java.util.List;

/**
 * Reverses the order of a row's pixels.
 *
 * @param width in bytes
 * @param pixelBytes 1 to 4
 */
public record Mirror(int width, int pixelBytes) implements InPlaceKernel {
  public static Line apply(Line line, int pixelBytes) {
    Line narrow = pixelBytes == Integer.BYTES ? Repack.beforeWidening(line) : null;
    if (narrow != null) {
      return Repack.widen(apply(narrow, 3));
    }
    return line.constant() != Line.VARIES
        ? line
        : Line.computed(new Mirror(line.width(), pixelBytes), line.width(), List.of(line));
  }

  @Override
  public WriteMode writing() {
    return pixelBytes == 3 ? WriteMode.OVERSHOOTING : WriteMode.inSteps(width, Long.BYTES);
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] from = rows.input();
    byte[] to = rows.target(0).array();
    int last = rows.in()[0] + width - Long.BYTES;
    int out = (int) rows.target(0).at();
    switch (pixelBytes) {
      case 1 -> reverseBytes(from, last, to, out);
      case 2 -> reversePairs(from, last, to, out);
      case 3 -> reverseThrees(from, last + Long.BYTES - 3, to, out);
      default -> reverseInts(from, last, to, out);
    }
  }

  private void reverseBytes(byte[] from, int last, byte[] to, int out) {
    for (int x = 0; x < width; x += Long.BYTES) {
      Swar.setLong(to, out + x, Long.reverseBytes(Swar.getLong(from, last - x)));
    }
  }

  private void reversePairs(byte[] from, int last, byte[] to, int out) {
    for (int x = 0; x < width; x += Long.BYTES) {
      long halves = Long.rotateLeft(Swar.getLong(from, last - x), Integer.SIZE);
      Swar.setLong(
          to, out + x, ((halves & Swar.EVEN_PAIRS) << 16) | ((halves >>> 16) & Swar.EVEN_PAIRS));
    }
  }

  private void reverseThrees(byte[] from, int last, byte[] to, int out) {
    for (int x = 0; x < width; x += 3) {
      Swar.set(to, out + x, Swar.get(from, last - x));
    }
  }

  private void reverseInts(byte[] from, int last, byte[] to, int out) {
    for (int x = 0; x < width; x += Long.BYTES) {
      Swar.setLong(to, out + x, Long.rotateLeft(Swar.getLong(from, last - x), Integer.SIZE));
    }
  }
}
