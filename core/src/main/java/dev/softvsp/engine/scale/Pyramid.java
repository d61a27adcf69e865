package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.graph.Line;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Halves lines by the weights 1 2 1, so that a thumbnail's filter has few samples to read.
 *
 * <p>The filter still shrinks by two or more afterwards. What a halving would alias into its
 * passband lies near the old Nyquist frequency, where these weights pass under a tenth. Ties round
 * up in one direction and down in the other, which keeps the mean.
 */
final class Pyramid {
  /** The smallest reduction factor that starts with a halving. */
  static final int LEAST_STEP = 4;

  /** Shorter rows and columns are not halved, as the error at their edges would matter. */
  static final int LEAST_INPUTS = 64;

  private Pyramid() {}

  /** The number of samples after halving. New sample {@code i} lies on old sample {@code 2 * i}. */
  static int halfOf(int samples) {
    return Math.ceilDiv(samples, 2);
  }

  /** The three taps of a vertical halving, as a line each. */
  static List<Line> rowsOf(Line line) {
    return IntStream.rangeClosed(-1, 1)
        .mapToObj(tap -> line.selectRows(halfOf(line.height()), y -> 2 * y + tap))
        .toList();
  }

  static Line halveRows(Line line) {
    List<Line> rows = rowsOf(line);
    return Smooth.of(rows.get(0), rows.get(1), rows.get(2), true);
  }

  static Line halveColumns(Line line, int pixelBytes) {
    int count = halfOf(line.width() / pixelBytes);
    if (line.constant() != Line.VARIES) {
      return line.columns(0, count * pixelBytes);
    }
    List<Line> halves = Split2.apply(Pick.pixels(line, pixelBytes, 2 * count, x -> x), pixelBytes);
    Line rights = halves.get(1);
    return Smooth.of(
        Pick.pixels(rights, pixelBytes, count, x -> x - 1), halves.get(0), rights, false);
  }
}
