package dev.softvsp.engine.scale;

import dev.softvsp.engine.graph.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a resampling along one axis, worked out when planning. Taps beyond an edge are
 * added to the edge sample's, and each output's weights sum to 1.
 *
 * @param count the taps of each output; a tap past the end of the input has weight 0
 * @param spacing the distance between taps: 2 within a field, otherwise 1
 * @param step how many inputs lie between two outputs
 * @param first each output's first input sample
 * @param weights {@code count} for each output
 * @param afterHalving taps that give nearly the same from a {@link Pyramid} level, or null
 */
public record Taps(
    int count,
    int spacing,
    double step,
    int[] first,
    float[] weights,
    @Nullable Taps afterHalving) {
  /** The scale of {@link #fractions()}. */
  public static final int ONE = 256;

  /**
   * Computes a filter's weights for every output.
   *
   * @param fields whether even and odd samples are separate fields, never to be mixed
   */
  public static Taps of(FilterShape shape, Axis axis, int inputs, int outputs, boolean fields) {
    if (axis.isSame() && shape != FilterShape.NEAREST) {
      return of(FilterShape.NEAREST, axis, inputs, outputs, false);
    }
    int spacing = fields && inputs > 1 && outputs > 1 ? 2 : 1;
    double width = Math.max(1, axis.step());
    double reach = shape.reach(width);
    int count = (int) Math.min(Math.ceil(2 * reach), Math.ceilDiv(inputs, spacing));
    Taps taps =
        new Taps(count, spacing, axis.step(), new int[outputs], new float[outputs * count], null);
    double[] folded = new double[count];
    for (int out = 0; out < outputs; out++) {
      int field = out % spacing;
      int last = Math.ceilDiv(inputs - field, spacing) - 1;
      double position = (axis.at(out) - field) / spacing;
      int from = (int) Math.floor(position - reach) + 1;
      int start = Math.clamp(from, 0, last);
      double total = 0;
      Arrays.fill(folded, 0);
      for (int i = from; i == from || (i < position + reach && i - from < 2 * reach); i++) {
        double weight = shape.weight(Math.abs(i - position), width);
        folded[Math.clamp(i, 0, last) - start] += weight;
        total += weight;
      }
      taps.first[out] = start * spacing + field;
      for (int tap = 0; tap < count; tap++) {
        taps.weights[out * count + tap] = (float) (folded[tap] / total);
      }
    }
    return taps.trimmed();
  }

  /** As {@link #of}; but a filter that shrinks far may first halve its input, which is quicker. */
  public static Taps withPyramid(
      FilterShape shape, Axis axis, int inputs, int outputs, boolean fields) {
    Taps taps = of(shape, axis, inputs, outputs, fields);
    if (shape != FilterShape.LANCZOS
        || fields
        || axis.step() < Pyramid.LEAST_STEP
        || inputs < Pyramid.LEAST_INPUTS) {
      return taps;
    }
    Taps halved =
        withPyramid(shape, new Axis(0, 0.5).then(axis), Pyramid.halfOf(inputs), outputs, false);
    return new Taps(taps.count, taps.spacing, taps.step, taps.first, taps.weights, halved);
  }

  /** Drops last taps that no output uses. */
  private Taps trimmed() {
    int used = 1;
    for (int i = 0; i < weights.length; i++) {
      used = weights[i] == 0 ? used : Math.max(used, i % count + 1);
    }
    float[] kept = new float[outputs() * used];
    for (int out = 0; out < outputs(); out++) {
      System.arraycopy(weights, out * count, kept, out * used, used);
    }
    return new Taps(used, spacing, step, first, kept, null);
  }

  public int outputs() {
    return first.length;
  }

  /** Whether each output lies between two inputs, so that byte arithmetic can do the work. */
  boolean interpolates() {
    for (float weight : weights) {
      if (weight < 0) {
        return false;
      }
    }
    return count <= 2;
  }

  /** The weight of each output's second tap, of two, out of {@link #ONE}. */
  int[] fractions() {
    int[] fractions = new int[outputs()];
    Arrays.setAll(fractions, out -> Math.round(weights[2 * out + 1] * ONE));
    return fractions;
  }

  /** The rows that each tap reads, when these taps run down a line. */
  List<Line> rowsOf(Line line) {
    List<Line> lines = new ArrayList<>();
    for (int tap = 0; tap < count; tap++) {
      int distance = tap * spacing;
      lines.add(line.selectRows(outputs(), y -> first[y] + distance));
    }
    return lines;
  }
}
