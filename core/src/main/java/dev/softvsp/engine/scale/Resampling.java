package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.PackedLines;
import dev.softvsp.engine.bytes.Repack;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Resamples lines along both axes, with the cheapest kernels that the taps allow.
 *
 * @param truncates whether interpolation drops the fraction, as the hardware's chroma filter does
 */
public record Resampling(Taps columns, Taps rows, boolean truncates) {
  private static final int OPAQUE = 255;

  /** Resamples each of some lines of one size. */
  public List<Line> apply(List<Line> lines) {
    if (halves()) {
      return halved()
          .apply(new PackedLines(lines).map(packed -> halve(packed.line(), packed.pixelBytes())));
    }
    return interpolates()
        ? new PackedLines(lines).map(packed -> apply(packed.line(), packed.pixelBytes()))
        : lines.stream().map(line -> apply(line, 1)).toList();
  }

  public Line apply(Line line) {
    return apply(List.of(line)).getFirst();
  }

  private boolean halves() {
    return columns.afterHalving() != null || rows.afterHalving() != null;
  }

  /** What is left to do after {@link #halve}. */
  private Resampling halved() {
    return new Resampling(
        Objects.requireNonNullElse(columns.afterHalving(), columns),
        Objects.requireNonNullElse(rows.afterHalving(), rows),
        truncates);
  }

  private Line halve(Line line, int pixelBytes) {
    Line halved = rows.afterHalving() == null ? line : Pyramid.halveRows(line);
    return columns.afterHalving() == null ? halved : Pyramid.halveColumns(halved, pixelBytes);
  }

  private Line apply(Line line, int pixelBytes) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), columns.outputs(), rows.outputs());
    }
    if (!interpolates()) {
      Kernel kernel = new MultiTap(line.width(), columns, rows);
      return Line.computed(kernel, columns.outputs(), rows.rowsOf(line));
    }
    // The horizontal kernel is the slower, so it runs on whichever side has fewer rows.
    return rows.outputs() > line.height()
        ? down(across(line, pixelBytes))
        : across(down(line), pixelBytes);
  }

  private boolean interpolates() {
    return columns.interpolates() && rows.interpolates();
  }

  /**
   * Resamples three colour lines and their straight alpha, weighting colour by alpha so that
   * transparent pixels do not bleed. Rows that are wholly opaque skip the weighting.
   */
  public List<Line> applyWeighted(List<Line> channels) {
    Line alpha = channels.getLast();
    if (alpha.constant() != Line.VARIES || (columns.count() == 1 && rows.count() == 1)) {
      return apply(channels);
    }
    List<Line> weighted = weighted(channels);
    PackedLines packedLines = new PackedLines(channels);
    if (interpolates() && packedLines.all().size() == 1) {
      Line pixels = packedLines.all().getFirst().line();
      Line opaque = opaque(pixels, channels.size(), alpha.output());
      Line plain = apply(pixels, channels.size());
      return packedLines.channelsOf(
          new Stage.Choice(opaque, plain, Interleaving.merge(packedLines.arrange(weighted)))
              .outputs());
    }
    // Alpha is checked in the packed pixels, so that opaque rows are never split at full size.
    Line opaque =
        packedLines.all().size() == 1
            ? opaque(packedLines.all().getFirst().line(), channels.size(), alpha.output())
            : opaque(alpha, 1, 0);

    List<Line> plain = new ArrayList<>(apply(channels.subList(0, AlphaWeighted.ALPHA)));
    plain.add(Line.constant(OPAQUE, columns.outputs(), rows.outputs()));
    return IntStream.range(0, plain.size())
        .mapToObj(c -> new Stage.Choice(opaque, plain.get(c), weighted.get(c)).output(0))
        .toList();
  }

  /** Flags the output rows whose taps are all opaque. */
  private Line opaque(Line pixels, int pixelBytes, int alphaByte) {
    Line each =
        Line.computed(new AllOpaque(pixels.width(), pixelBytes, alphaByte), 1, List.of(pixels));
    Taps taps = rows;
    for (; taps.afterHalving() != null; taps = taps.afterHalving()) {
      each = Line.computed(new AllOpaque.AllRows(), 1, Pyramid.rowsOf(each));
    }
    return Line.computed(new AllOpaque.AllRows(), 1, taps.rowsOf(each));
  }

  private List<Line> weighted(List<Line> channels) {
    List<Line> inputs = new ArrayList<>();
    channels.forEach(channel -> inputs.addAll(rows.rowsOf(channel)));
    int width = columns.outputs();
    Kernel kernel = new AlphaWeighted(new MultiTap(channels.getFirst().width(), columns, rows));
    return new Stage.Compute(kernel, inputs, width, width, width, width).outputs();
  }

  private Line down(Line line) {
    List<Line> inputs = rows.rowsOf(line);
    if (rows.count() == 1) {
      return inputs.getFirst();
    }
    // Three-byte pixels are widened afterwards, when shrinking has left fewer rows.
    Line narrow = Repack.beforeWidening(line);
    if (narrow != null) {
      return Repack.widen(down(narrow));
    }
    return MixRows.apply(inputs.get(0), inputs.get(1), rows.fractions(), bias());
  }

  private Line across(Line line, int pixelBytes) {
    return new Interpolation(columns, pixelBytes, bias()).apply(line);
  }

  private int bias() {
    return truncates ? 0 : Taps.ONE / 2;
  }
}
