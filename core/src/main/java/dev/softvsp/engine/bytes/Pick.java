package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.WriteMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gathers pixels, for nearest-neighbour scaling, padding and tiling. Output pixel {@code x} is the
 * input pixel at byte {@code starts[x]}.
 *
 * @param pixelBytes 1, 2 or 4
 */
public record Pick(int[] starts, int pixelBytes) implements InPlaceKernel {
  /** If runs of adjacent pixels average at least this length, copying each run whole is quicker. */
  private static final int LONG_RUN = 16;

  /** A line whose column {@code x} is column {@code source(x)}, or the nearest that exists. */
  public static Line columns(Line line, int width, IntUnaryOperator source) {
    return pixels(line, 1, width, source);
  }

  /** As {@link #columns}, for pixels of several bytes. */
  public static Line pixels(Line line, int pixelBytes, int count, IntUnaryOperator source) {
    int width = count * pixelBytes;
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), width, line.height());
    }
    int[] starts = new int[count];
    int[] runs = new int[count + 1];
    int runCount = 0;
    for (int x = 0; x < count; x++) {
      starts[x] = Math.clamp(source.applyAsInt(x), 0, line.width() / pixelBytes - 1) * pixelBytes;
      if (x == 0 || starts[x] != starts[x - 1] + pixelBytes) {
        runs[runCount++] = x * pixelBytes;
      }
    }
    if (runCount == 1) {
      return line.columns(starts[0], width);
    }
    runs[runCount] = width;
    Kernel kernel =
        count < LONG_RUN * runCount
            ? new Pick(starts, pixelBytes)
            : new CopyRuns(
                IntStream.range(0, runCount).map(run -> starts[runs[run] / pixelBytes]).toArray(),
                Arrays.copyOf(runs, runCount + 1));
    return Line.computed(kernel, width, List.of(line));
  }

  @Override
  public WriteMode writing() {
    return pixelBytes == Integer.BYTES ? WriteMode.EXACTLY : WriteMode.OVERSHOOTING;
  }

  @Override
  public void run(KernelRows rows, int y) {
    gather(rows.input(), rows.in()[0], rows.target(0).array(), (int) rows.target(0).at());
  }

  private void gather(byte[] from, int in, byte[] to, int out) {
    // What is copied beyond a short pixel is overwritten by the next.
    for (int x = 0; x < starts.length; x++) {
      Swar.set(to, out + x * pixelBytes, Swar.get(from, in + starts[x]));
    }
  }

  /**
   * Copies run {@code i} from input byte {@code sources[i]} to the output between {@code bounds[i]}
   * and {@code bounds[i + 1]}.
   */
  record CopyRuns(int[] sources, int[] bounds) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      byte[] memory = rows.memory();
      for (int run = 0; run < sources.length; run++) {
        System.arraycopy(
            memory,
            rows.in()[0] + sources[run],
            memory,
            rows.out()[0] + bounds[run],
            bounds[run + 1] - bounds[run]);
      }
    }
  }
}
