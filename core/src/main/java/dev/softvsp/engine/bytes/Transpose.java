package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Interleaves a strip of {@link #STRIP} rows, so that each column's pixels come to lie together.
 * Whole cache lines of each transposed row are then written, and later read, at once.
 *
 * @param width in bytes
 */
public record Transpose(int width, int pixelBytes) implements Kernel {
  /** The number of rows in a strip. */
  public static final int STRIP = 64;

  /** Rows are padded to whole tiles of this many bytes. Two further outputs are room for one. */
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
                .filter(bundle -> bundle.line().constant() == Line.VARIES)
                .map(bundle -> strips(bundle.line(), bundle.ways()))
                .toList());
    List<Line> turned = new ArrayList<>();
    int stored = 0;
    for (Bundles.Bundle bundle : bundles) {
      Line line = bundle.line();
      if (line.constant() == Line.VARIES) {
        Stage recall = new Stage.Recall(barrier, stored++, STRIP * bundle.ways());
        turned.add(recall.output(0).columns(0, line.height() * bundle.ways()));
      } else {
        turned.add(Line.constant(line.constant(), line.height(), line.width()));
      }
    }
    return turned;
  }

  private static Line strips(Line line, int pixelBytes) {
    List<Line> inputs = new ArrayList<>();
    for (int i = 0; i < STRIP; i++) {
      int row = i;
      inputs.add(line.selectRows(Math.ceilDiv(line.height(), STRIP), strip -> strip * STRIP + row));
    }
    int room = Math.ceilDiv(line.width(), TILE) * TILE * STRIP;
    Stage stage =
        new Stage.Compute(
            new Transpose(line.width(), pixelBytes), inputs, room, TILE * STRIP, TILE * STRIP);
    return stage.output(0).columns(0, line.width() * STRIP);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    for (int x = 0; x < width; x++) {
      int out = rows.out()[0] + (x - x % pixelBytes) * STRIP + x % pixelBytes;
      for (int row = 0; row < STRIP; row++) {
        memory[out + row * pixelBytes] = memory[rows.in()[row] + x];
      }
    }
  }
}
