package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.Arrays;
import java.util.List;

/**
 * Deals a strip of {@link #STRIP} columns, given row after row, into one run for each column. So a
 * turn reads whole cache lines, and needs only a strip's worth of memory.
 *
 * @param length the bytes in a column
 */
public record Transpose(int length, int pixelBytes) implements Kernel {
  /** The number of columns in a strip. */
  public static final int STRIP = 64;

  /** Runs are padded to whole tiles of this many bytes. Two further outputs are room for a tile. */
  public static final int TILE = 128;

  /** Exchanges rows and columns in each line. */
  public static List<Line> all(List<Line> lines) {
    Bundles bundles = new Bundles(lines);
    if (bundles.all().stream().allMatch(bundle -> Integer.bitCount(bundle.ways()) == 1)) {
      return bundles.channelsOf(turn(bundles.all()));
    }
    // Three-byte pixels do not tile a vector.
    return turn(lines.stream().map(line -> new Bundles.Bundle(line, 1)).toList());
  }

  private static List<Line> turn(List<Bundles.Bundle> bundles) {
    Barrier barrier =
        new Barrier(
            bundles.stream()
                .map(Bundles.Bundle::line)
                .filter(
                    line -> line.constant() == Line.VARIES && !(line.stage() instanceof Stage.Read))
                .toList());
    return bundles.stream().map(bundle -> turn(bundle.line(), bundle.ways(), barrier)).toList();
  }

  private static Line turn(Line line, int pixelBytes, Barrier barrier) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), line.height(), line.width());
    }
    Transpose kernel = new Transpose(line.height() * pixelBytes, pixelBytes);
    int room = kernel.runBytes() * STRIP;
    Line strips = new Stage.Strips(line, barrier, STRIP * pixelBytes, room).output(0);
    Line runs =
        new Stage.Compute(kernel, List.of(strips), room, TILE * STRIP, TILE * STRIP).output(0);
    int columns = line.width() / pixelBytes;
    // The last strip overlaps the one before, so as to be whole.
    int lastStart = Math.max(0, columns - STRIP);
    int[] starts = new int[columns];
    Arrays.setAll(starts, x -> (x - Math.min(x / STRIP * STRIP, lastStart)) * kernel.runBytes());
    return new Stage.Slices(runs.selectRows(columns, x -> x / STRIP), starts, kernel.length)
        .output(0);
  }

  /** The distance between the runs. */
  public int runBytes() {
    return Math.ceilDiv(length, TILE) * TILE;
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int runBytes = runBytes();
    for (int i = 0; i < runBytes; i++) {
      int in =
          rows.in()[0] + Math.min(i - i % pixelBytes, length - pixelBytes) * STRIP + i % pixelBytes;
      int out = rows.out()[0] + i;
      for (int column = 0; column < STRIP; column++) {
        memory[out + column * runBytes] = memory[in + column * pixelBytes];
      }
    }
  }
}
