package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Writing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reorders the bytes of packed pixels, and adds or drops a fourth. A pixel, as an int, is perhaps
 * reversed and then rotated, which reaches the order of every common format.
 *
 * @param inBytes the size of a pixel before: 3 or 4
 * @param outBytes the same after
 * @param rotation the bytes by which a pixel is rotated towards its end
 * @param kept the bits of the result that come from the input
 * @param constants the other bits
 */
public record Repack(
    int pixels, int inBytes, int outBytes, boolean reverses, int rotation, int kept, int constants)
    implements InFrames {
  /** Stands for the source of a byte that is the same in every pixel. */
  public static final int CONSTANT = -1;

  /** Adds a fourth byte of 0. */
  static Line widen(Line pixels) {
    return new Repack(pixels.width() / 3, 3, 4, false, 0, 0xFFFFFF, 0).of(pixels);
  }

  /** Drops the fourth byte. */
  static Line narrow(Line pixels) {
    return new Repack(pixels.width() / 4, 4, 3, false, 0, 0xFFFFFF, 0).of(pixels);
  }

  /**
   * Gives pixels whose byte {@code i} is byte {@code sources[i]} of the line's, or of {@code
   * constants}. Returns null for an order that this kernel cannot reach.
   */
  static @Nullable Line apply(Line line, int inBytes, int[] sources, int constants) {
    if (sources.length == inBytes && IntStream.range(0, inBytes).allMatch(i -> sources[i] == i)) {
      return line;
    } else if (inBytes == 2 || sources.length == 2) {
      return inBytes == 2 && Arrays.equals(sources, new int[] {1, 0}) ? swapPairs(line) : null;
    } else if (line.kernel() instanceof Repack earlier
        && earlier.widensOnly()
        && line.offset() % 4 == 0
        && IntStream.of(sources).allMatch(source -> source < 3)) {
      Line narrow =
          line.stage().inputs().getFirst().columns(line.offset() / 4 * 3, line.width() / 4 * 3);
      return apply(narrow.selectRows(line.height(), y -> line.rows()[y]), 3, sources, constants);
    }
    int kept = 0;
    for (int i = 0; i < sources.length; i++) {
      kept |= sources[i] == CONSTANT ? 0 : 0xFF << (Byte.SIZE * i);
    }
    for (int order = 0; order < 2 * Integer.BYTES; order++) {
      Repack kernel =
          new Repack(
              line.width() / inBytes,
              inBytes,
              sources.length,
              order >= 4,
              order % 4,
              kept,
              constants);
      if (IntStream.range(0, sources.length).allMatch(i -> kernel.sourceOf(i) == sources[i])) {
        return kernel.of(line);
      }
    }
    return null;
  }

  /** Takes two pairs as one pixel. An odd pair at the end borrows from the slack. */
  private static Line swapPairs(Line pairs) {
    return new Repack(Swar.intsIn(pairs.width()), 4, 4, true, 2, -1, 0)
        .of(pairs)
        .columns(0, pairs.width());
  }

  private Line of(Line line) {
    return Line.computed(this, pixels * outBytes, List.of(line));
  }

  private boolean widensOnly() {
    return inBytes == 3 && outBytes == 4 && !reverses && rotation == 0 && kept == 0xFFFFFF;
  }

  /** The byte of the input's pixel that a byte of the output's is, or {@link #CONSTANT}. */
  public int sourceOf(int outByte) {
    int rotated = (outByte - rotation) & 3;
    return ((kept >>> (Byte.SIZE * outByte)) & 1) == 0
        ? CONSTANT
        : reverses ? 3 - rotated : rotated;
  }

  @Override
  public Writing writing() {
    return outBytes == 3 ? Writing.OVERSHOOTING : inBytes == 3 ? Writing.EXACTLY : Writing.BY_COPY;
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] from = rows.input();
    int in = rows.in()[0];
    Port out = rows.target(0);
    if (inBytes == 4 && outBytes == 4) {
      foursToFours(from, in, rows.staging().ints(0, pixels));
      rows.staging().copyInts(4 * pixels, out);
    } else if (inBytes == 4) {
      foursToThrees(from, in, out.array(), (int) out.at());
    } else if (outBytes == 4) {
      threesToFours(from, in, out.array(), (int) out.at());
    } else {
      threesToThrees(from, in, out.array(), (int) out.at());
    }
  }

  private int reorder(int pixel) {
    return rotate(reverses ? Integer.reverseBytes(pixel) : pixel);
  }

  private int rotate(int pixel) {
    return (Integer.rotateLeft(pixel, Byte.SIZE * rotation) & kept) | constants;
  }

  private void foursToFours(byte[] from, int in, int[] out) {
    // A choice within a loop would stop it vectorising.
    if (reverses) {
      for (int x = 0; x < pixels; x++) {
        out[x] = rotate(Integer.reverseBytes(Swar.get(from, in + 4 * x)));
      }
    } else {
      for (int x = 0; x < pixels; x++) {
        out[x] = rotate(Swar.get(from, in + 4 * x));
      }
    }
  }

  // Each stride has a loop, as only a constant one is free of range checks. The byte that is stored
  // after a three-byte pixel is overwritten by the next.

  private void foursToThrees(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 3 * x, reorder(Swar.get(from, in + 4 * x)));
    }
  }

  private void threesToFours(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 4 * x, reorder(Swar.get(from, in + 3 * x)));
    }
  }

  private void threesToThrees(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 3 * x, reorder(Swar.get(from, in + 3 * x)));
    }
  }
}
