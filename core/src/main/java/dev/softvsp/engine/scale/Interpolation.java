package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Merge2;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Repack;
import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans nearest and linear resampling along rows. Halving and doubling, which chroma needs all the
 * time, are done without gathering: as a split or a merge, and a mix of shifted rows.
 */
final class Interpolation {
  private static final int RGB_BYTES = 3;

  private final Taps taps;
  private final int pixelBytes;
  private final int bias;
  private final int[] fractions;

  Interpolation(Taps taps, int pixelBytes, int bias) {
    this.taps = taps;
    this.pixelBytes = pixelBytes;
    this.bias = bias;
    fractions = taps.count() == 1 ? new int[taps.outputs()] : taps.fractions();
  }

  Line apply(Line line) {
    int inputs = line.width() / pixelBytes;
    if (advancesEvenly(inputs, 1, 2)) {
      return halved(line);
    } else if (advancesEvenly(inputs, 2, 1)) {
      Line padded = Pick.pixels(line, pixelBytes, inputs + 2, x -> x - 1);
      return Merge2.apply(phase(padded, 0), phase(padded, 1), pixelBytes)
          .columns(0, taps.outputs() * pixelBytes);
    }
    // Gathering three-byte pixels four bytes at a time saves widening those that are skipped.
    Line narrow =
        pixelBytes == Integer.BYTES && taps.outputs() < inputs ? Repack.beforeWidening(line) : null;
    if (narrow != null) {
      return gathered(narrow, RGB_BYTES);
    }
    return taps.count() == 1
        ? Pick.pixels(line, pixelBytes, taps.outputs(), x -> taps.first()[x])
        : gathered(line, pixelBytes);
  }

  private Line gathered(Line line, int inputBytes) {
    int[] starts = IntStream.of(taps.first()).map(first -> first * inputBytes).toArray();
    Kernel kernel =
        taps.count() == 1
            ? new Pick(starts, pixelBytes)
            : new MixColumns(starts, pixelBytes, inputBytes, fractions, bias);
    return Line.computed(kernel, starts.length * pixelBytes, List.of(line));
  }

  /** Where an output lies, in 256ths of an input. */
  private int position(int output) {
    return taps.first()[output] * Taps.ONE + fractions[output];
  }

  /** Where the first output of a phase would lie if it were not clamped to the row. */
  private int origin(int phase, int outputs, int inputs) {
    return position(outputs + phase) - inputs * Taps.ONE;
  }

  /**
   * Whether the ratio is exactly {@code outputs} to {@code inputs}, starting within a pixel of the
   * edge.
   */
  private boolean advancesEvenly(int width, int outputs, int inputs) {
    int periods = Math.ceilDiv(taps.outputs(), outputs);
    if (taps.outputs() < 2 * outputs || periods * inputs > width + inputs - 1) {
      return false;
    }
    for (int x = 0; x < taps.outputs(); x++) {
      int origin = origin(x % outputs, outputs, inputs);
      int expected =
          Math.clamp(origin + x / outputs * inputs * Taps.ONE, 0, (width - 1) * Taps.ONE);
      if (position(x) != expected || origin > Taps.ONE || origin < (1 - outputs) * Taps.ONE) {
        return false;
      }
    }
    return true;
  }

  private Line halved(Line line) {
    Line pairs = Pick.pixels(line, pixelBytes, 2 * taps.outputs(), x -> x);
    int fraction = origin(0, 1, 2);
    if (pairs.kernel() instanceof Mean && fraction == Taps.ONE / 2 && bias == fraction) {
      int width = pairs.width() / 2;
      return Line.computed(
          new MeanOfSquares(width, pixelBytes),
          width,
          List.of(pairs.upstream(0, 1), pairs.upstream(1, 1)));
    }
    List<Line> halves = Split2.apply(pairs, pixelBytes);
    return mix(halves.get(0), halves.get(1), fraction);
  }

  /** The even or odd outputs of a doubling, from a line with one pixel repeated at each end. */
  private Line phase(Line padded, int phase) {
    int origin = origin(phase, 2, 1);
    int left = origin < 0 ? 0 : pixelBytes;
    int width = Math.ceilDiv(taps.outputs(), 2) * pixelBytes;
    return mix(
        padded.columns(left, width),
        padded.columns(left + pixelBytes, width),
        origin < 0 ? origin + Taps.ONE : origin);
  }

  private Line mix(Line left, Line right, int fraction) {
    int[] everyRow = new int[left.height()];
    Arrays.fill(everyRow, fraction);
    return fraction == Taps.ONE ? right : MixRows.apply(left, right, everyRow, bias);
  }
}
