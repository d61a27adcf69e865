package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.WriteMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reorders the bytes of packed pixels, and adds or drops a fourth. A pixel, as an int, is perhaps
 * reversed and then rotated, which covers the byte order of every common format.
 *
 * @param inBytes the size of a pixel before: 3 or 4, or 1 for a byte that is repeated
 * @param outBytes the size after: 3 or 4
 * @param rotation the bytes by which a pixel is rotated towards its end
 * @param kept the bits of the result that come from the input
 * @param constants the other bits
 */
public record Repack(
    int pixels, int inBytes, int outBytes, boolean reverses, int rotation, int kept, int constants)
    implements InPlaceKernel {
  private static final int THREE_BYTES = 0xFFFFFF;

  /** Stands for the source of a byte that is the same in every pixel. */
  public static final int CONSTANT = -1;

  /** Adds a fourth byte of 0. */
  public static Line widen(Line pixels) {
    return widening(pixels.width() / 3).of(pixels);
  }

  private static Repack widening(int pixels) {
    return new Repack(pixels, 3, 4, false, 0, THREE_BYTES, 0);
  }

  /** The three-byte pixels that a line was {@linkplain #widen widened} from, or null. */
  public static @Nullable Line beforeWidening(Line line) {
    if (!(line.kernel() instanceof Repack earlier)
        || !earlier.equals(widening(earlier.pixels))
        || line.offset() % 4 != 0) {
      return null;
    }
    Line narrow =
        line.stage().inputs().getFirst().columns(line.offset() / 4 * 3, line.width() / 4 * 3);
    return narrow.selectRows(line.height(), y -> line.rows()[y]);
  }

  /** Drops the fourth byte. */
  static Line narrow(Line pixels) {
    return new Repack(pixels.width() / 4, 4, 3, false, 0, THREE_BYTES, 0).of(pixels);
  }

  /**
   * Gives pixels whose byte {@code i} is byte {@code sources[i]} of the line's, or of {@code
   * constants}. Returns null for an order that no reversal and rotation gives.
   */
  static @Nullable Line apply(Line line, int inBytes, int[] sources, int constants) {
    if (sources.length == inBytes && IntStream.range(0, inBytes).allMatch(i -> sources[i] == i)) {
      return line;
    } else if (inBytes == 2 || sources.length == 2) {
      return inBytes == 2 && Arrays.equals(sources, new int[] {1, 0}) ? swapPairs(line) : null;
    }
    Line narrow = beforeWidening(line);
    if (inBytes == 4 && narrow != null && IntStream.of(sources).allMatch(source -> source < 3)) {
      return apply(narrow, 3, sources, constants);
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
      if (kernel.gives(sources)) {
        return kernel.of(line);
      }
    }
    return null;
  }

  private boolean gives(int[] sources) {
    if (outBytes == 3 && (inBytes == 1 || kept != THREE_BYTES)) {
      return false;
    }
    for (int i = 0; i < sources.length; i++) {
      // With three bytes on either side, the rotation is done by loading from an offset.
      boolean wraps =
          inBytes + outBytes < 8
              && inBytes > 1
              && sources[i] != CONSTANT
              && sources[i] != offset() + (reverses ? 3 - i : i);
      if (sourceOf(i) != sources[i] || wraps) {
        return false;
      }
    }
    return true;
  }

  /** Where a load must start, relative to a pixel, to need no rotation. */
  private int offset() {
    int first = Integer.numberOfTrailingZeros(kept) / Byte.SIZE;
    return sourceOf(first) - (reverses ? 3 - first : first);
  }

  /**
   * Swaps the bytes of each pair, treating two pairs as one pixel. An odd last pair runs into the
   * slack.
   */
  private static Line swapPairs(Line pairs) {
    return new Repack(Swar.intsIn(pairs.width()), 4, 4, true, 2, -1, 0)
        .of(pairs)
        .columns(0, pairs.width());
  }

  private Line of(Line line) {
    return Line.computed(this, pixels * outBytes, List.of(line));
  }

  /** Which byte of the input pixel an output byte comes from, or {@link #CONSTANT}. */
  public int sourceOf(int outByte) {
    int rotated = (outByte - rotation) & 3;
    int source = inBytes == 1 ? 0 : reverses ? 3 - rotated : rotated;
    return ((kept >>> (Byte.SIZE * outByte)) & 1) == 0 ? CONSTANT : source;
  }

  @Override
  public WriteMode writing() {
    return outBytes == 3
        ? WriteMode.OVERSHOOTING
        : inBytes < 4 ? WriteMode.EXACTLY : WriteMode.BY_COPY;
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] from = rows.input();
    int in = rows.in()[0];
    byte[] to = rows.target(0).array();
    int out = (int) rows.target(0).at();
    if (inBytes == 1) {
      repeat(from, in, to, out);
    } else if (inBytes == 3 && outBytes == 3) {
      // Three bytes that stay three can only be reversed.
      reverseThrees(from, in + offset(), to, out);
    } else if (outBytes == 3 && reverses) {
      reverseAndNarrow(from, in + offset(), to, out);
    } else if (outBytes == 3) {
      narrowRow(from, in + offset(), to, out);
    } else if (inBytes == 3 && reverses) {
      reverseAndWiden(from, in + offset(), to, out);
    } else if (inBytes == 3) {
      widenRow(from, in + offset(), to, out);
    } else {
      int[] moved = rows.staging().ints(0, pixels);
      if (reverses) {
        reverseAndRotate(from, in, moved);
      } else {
        rotate(from, in, moved);
      }
      rows.staging().copyInts(4 * pixels, rows.target(0));
    }
  }

  private void rotate(byte[] from, int in, int[] out) {
    for (int x = 0; x < pixels; x++) {
      out[x] = masked(Integer.rotateLeft(Swar.get(from, in + 4 * x), Byte.SIZE * rotation));
    }
  }

  private void reverseAndRotate(byte[] from, int in, int[] out) {
    for (int x = 0; x < pixels; x++) {
      out[x] =
          masked(
              Integer.rotateLeft(
                  Integer.reverseBytes(Swar.get(from, in + 4 * x)), Byte.SIZE * rotation));
    }
  }

  private int masked(int pixel) {
    return (pixel & kept) | constants;
  }

  // Each stride and direction has a loop, as a variable one would cost a test for every pixel.

  private void repeat(byte[] from, int in, byte[] to, int out) {
    int copies = kept & Swar.ALL_BYTES;
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 4 * x, ((from[in + x] & 0xFF) * copies) | constants);
    }
  }

  private void widenRow(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 4 * x, masked(Swar.get(from, in + 3 * x)));
    }
  }

  private void reverseAndWiden(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 4 * x, masked(Integer.reverseBytes(Swar.get(from, in + 3 * x))));
    }
  }

  // The byte that is stored after a three-byte pixel is overwritten by the next.

  private void narrowRow(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 3 * x, Swar.get(from, in + 4 * x));
    }
  }

  private void reverseAndNarrow(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 3 * x, Integer.reverseBytes(Swar.get(from, in + 4 * x)));
    }
  }

  private void reverseThrees(byte[] from, int in, byte[] to, int out) {
    for (int x = 0; x < pixels; x++) {
      Swar.set(to, out + 3 * x, Integer.reverseBytes(Swar.get(from, in + 3 * x)));
    }
  }
}
