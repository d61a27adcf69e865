package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.List;

/**
 * Transposes a vertical strip of a picture: the input holds the strip row by row, and the output
 * holds each of its columns as a contiguous run. Working by strips lets a rotation read whole cache
 * lines, and needs only one strip's memory.
 *
 * @param length the bytes in a column
 * @param pixelBytes 1, 2 or 4
 */
public record Transpose(int length, int pixelBytes) implements Kernel {
  /** The bytes in a row of a strip of one- or two-byte pixels. */
  private static final int NARROW = 128;

  /** The same for four-byte pixels. */
  private static final int WIDE = 256;

  private static final int CACHE_LINE = 64;

  /** Exchanges rows and columns in each line. */
  public static List<Line> all(List<Line> lines) {
    PackedLines packedLines = new PackedLines(lines);
    Barrier barrier =
        new Barrier(
            packedLines.all().stream()
                .map(PackedLines.PackedLine::line)
                .filter(
                    line -> line.constant() == Line.VARIES && !(line.stage() instanceof Stage.Read))
                .toList());
    return packedLines.map(packed -> transpose(packed.line(), packed.pixelBytes(), barrier));
  }

  private static Line transpose(Line line, int pixelBytes, Barrier barrier) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), line.height(), line.width());
    }
    Transpose kernel = new Transpose(line.height() * pixelBytes, pixelBytes);
    int strip = kernel.stripColumns();
    int room = kernel.runBytes() * strip;
    Line strips = new Stage.Strips(line, barrier, strip * pixelBytes, room).output(0);
    Line runs = Line.computed(kernel, room, List.of(strips));
    int columns = line.width() / pixelBytes;
    // The last strip overlaps the one before, so that it has the full width.
    int lastStart = Math.max(0, columns - strip);
    int[] starts = new int[columns];
    Arrays.setAll(starts, x -> (x - Math.min(x / strip * strip, lastStart)) * kernel.runBytes());
    return new Stage.Slices(runs.selectRows(columns, x -> x / strip), starts, kernel.length)
        .output(0);
  }

  /** The stride of the runs: an odd number of cache lines, so that they use every cache set. */
  public int runBytes() {
    return (Math.ceilDiv(length, CACHE_LINE) | 1) * CACHE_LINE;
  }

  /** The bytes written to each run: a column's length, rounded up to a multiple of 16 pixels. */
  public int paddedLength() {
    return Math.ceilDiv(length, 16 * pixelBytes) * 16 * pixelBytes;
  }

  public int stripColumns() {
    return (pixelBytes == Integer.BYTES ? WIDE : NARROW) / pixelBytes;
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    int runBytes = runBytes();
    int strip = stripColumns();
    int end = paddedLength();
    for (int done = 0; done < end; done += Long.BYTES * pixelBytes) {
      int in = rows.in()[0] + done * strip;
      int out = rows.out()[0] + done;
      switch (pixelBytes) {
        case 1 -> eightRowsOfBytes(memory, in, out, runBytes);
        case 2 -> {
          fourRowsOfPairs(memory, in, out, runBytes);
          fourRowsOfPairs(memory, in + 4 * NARROW, out + Long.BYTES, runBytes);
        }
        default -> eightRowsOfInts(memory, in, out, runBytes);
      }
    }
  }

  /** Transposes 8x8 blocks in registers: by halves, then quarters, then single bytes. */
  private static void eightRowsOfBytes(byte[] memory, int in, int out, int runBytes) {
    for (int column = 0; column < NARROW; column += 4) {
      // Each holds four columns of one row, then of the row four below.
      long a = twoRows(memory, in + column, 4 * NARROW);
      long b = twoRows(memory, in + column + NARROW, 4 * NARROW);
      long c = twoRows(memory, in + column + 2 * NARROW, 4 * NARROW);
      long d = twoRows(memory, in + column + 3 * NARROW, 4 * NARROW);
      long ac = ((a >>> 16) ^ c) & Swar.EVEN_PAIRS;
      long bd = ((b >>> 16) ^ d) & Swar.EVEN_PAIRS;
      int at = out + column * runBytes;
      storeExchanged(a ^ (ac << 16), b ^ (bd << 16), Swar.EVEN_BYTES, 8, memory, at, runBytes);
      storeExchanged(c ^ ac, d ^ bd, Swar.EVEN_BYTES, 8, memory, at + 2 * runBytes, runBytes);
    }
  }

  private static void fourRowsOfPairs(byte[] memory, int in, int out, int runBytes) {
    for (int column = 0; column < NARROW / 2; column += 2) {
      // Each holds two columns of one row, then of the row two below.
      long a = twoRows(memory, in + 2 * column, 2 * NARROW);
      long b = twoRows(memory, in + 2 * column + NARROW, 2 * NARROW);
      storeExchanged(a, b, Swar.EVEN_PAIRS, 16, memory, out + column * runBytes, runBytes);
    }
  }

  private static void eightRowsOfInts(byte[] memory, int in, int out, int runBytes) {
    for (int column = 0; column < WIDE / 4; column++) {
      int from = in + 4 * column;
      int to = out + column * runBytes;
      Swar.setLong(memory, to, twoRows(memory, from, WIDE));
      Swar.setLong(memory, to + 8, twoRows(memory, from + 2 * WIDE, WIDE));
      Swar.setLong(memory, to + 16, twoRows(memory, from + 4 * WIDE, WIDE));
      Swar.setLong(memory, to + 24, twoRows(memory, from + 6 * WIDE, WIDE));
    }
  }

  /** Four bytes of one row, then four of another. */
  private static long twoRows(byte[] memory, int at, int distance) {
    return (Swar.get(memory, at) & Swar.EVEN_INT) | ((long) Swar.get(memory, at + distance) << 32);
  }

  /** Exchanges the first's odd elements with the second's even ones, which makes two columns. */
  private static void storeExchanged(
      long first, long second, long even, int bits, byte[] memory, int at, int runBytes) {
    long different = ((first >>> bits) ^ second) & even;
    Swar.setLong(memory, at, first ^ (different << bits));
    Swar.setLong(memory, at + runBytes, second ^ different);
  }
}
