package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Resamples lines along both axes, with the cheapest kernels that the taps allow.
 *
 * @param truncates whether interpolation drops the fraction, as the hardware's chroma filter does
 */
public record Resampling(Taps columns, Taps rows, boolean truncates) {
  private static final int OPAQUE = 255;

  public Line apply(Line line) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), columns.outputs(), rows.outputs());
    }
    if (!columns.interpolates() || !rows.interpolates()) {
      Kernel kernel = new MultiTap(line.width(), columns, rows);
      return Line.computed(kernel, columns.outputs(), rows.rowsOf(line));
    }
    // The horizontal kernel is the dearer, so it goes where there are fewer rows.
    return rows.outputs() > line.height() ? down(across(line)) : across(down(line));
  }

  /**
   * Resamples three colour lines and their straight alpha, weighting colour by alpha so that
   * transparent pixels do not bleed. Rows that are wholly opaque take the plain path.
   */
  public List<Line> applyWeighted(List<Line> channels) {
    Line alpha = channels.getLast();
    if (alpha.constant() != Line.VARIES || (columns.count() == 1 && rows.count() == 1)) {
      return channels.stream().map(this::apply).toList();
    }
    Line opaqueRows = Line.computed(new AllOpaque(alpha.width()), 1, List.of(alpha));
    Line opaque = Line.computed(new AllOpaque.AllRows(), 1, rows.rowsOf(opaqueRows));
    List<Line> inputs = new ArrayList<>();
    channels.forEach(channel -> inputs.addAll(rows.rowsOf(channel)));
    int width = columns.outputs();
    Kernel kernel = new AlphaWeighted(new MultiTap(alpha.width(), columns, rows));
    Stage weighted = new Stage.Compute(kernel, inputs, width, width, width, width);
    List<Line> scaled = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      Line plain =
          c == AlphaWeighted.ALPHA
              ? Line.constant(OPAQUE, width, rows.outputs())
              : apply(channels.get(c));
      scaled.add(new Stage.Choice(opaque, plain, weighted.output(c)).output(0));
    }
    return scaled;
  }

  private Line down(Line line) {
    List<Line> inputs = rows.rowsOf(line);
    return rows.count() == 1
        ? inputs.getFirst()
        : Line.computed(new MixRows(line.width(), rows.fractions(), bias()), line.width(), inputs);
  }

  private Line across(Line line) {
    if (columns.count() == 1) {
      return Pick.columns(line, columns.outputs(), x -> columns.first()[x]);
    }
    Kernel kernel = new MixColumns(columns.first(), columns.fractions(), bias());
    return Line.computed(kernel, columns.outputs(), List.of(line));
  }

  private int bias() {
    return truncates ? 0 : Taps.ONE / 2;
  }
}
