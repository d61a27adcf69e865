package dev.softvsp.engine.picture;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import dev.softvsp.engine.scale.Halve;
import dev.softvsp.engine.scale.Resampling;
import dev.softvsp.engine.scale.Taps;
import dev.softvsp.ops.ChromaFilter;
import java.util.List;

/** Upsamples or downsamples a picture's chroma to a grid, by the rules of its convention. */
final class ChromaResampler {
  private final Picture picture;
  private final Chroma chroma;
  private final Subsampling grid;
  private final int columns;
  private final int rows;

  ChromaResampler(Picture picture, Subsampling grid) {
    this.picture = picture;
    this.chroma = picture.chroma();
    this.grid = grid;
    this.columns = Math.ceilDiv(picture.width(), grid.columns());
    this.rows = Math.ceilDiv(picture.height(), grid.rows());
  }

  Chroma resample() {
    List<Line> lines = filter(List.of(chroma.cr(), chroma.cb()));
    return Chroma.of(lines.get(0), lines.get(1), grid);
  }

  /** Resamples lines that lie on the same grid as the picture's chroma. */
  List<Line> filter(List<Line> lines) {
    boolean hardware = picture.options().isHardware();
    if (hardware && chroma.isFullResolution() && grid.columns() == 2) {
      return lines.stream().map(line -> halve(line, 0, 0, 0)).toList();
    }
    if (halves()) {
      return lines.stream().map(line -> halve(line, grid.rows() - 1, grid.leftReach(), 4)).toList();
    }
    ChromaAxis across = chroma.across();
    if (hardware) {
      // The hardware takes chroma as sited on the left, whatever the layout says.
      Axis left = new Axis((double) across.phase() / across.sharing(), across.axis().step());
      across = new ChromaAxis(left, across.sharing(), across.phase());
    }
    boolean nearest = picture.options().chromaFilter() == ChromaFilter.NEAREST;
    Line line = chroma.cr();
    Taps columnTaps = taps(across, grid.across(), line.width(), columns, nearest, false);
    Taps rowTaps =
        taps(
            chroma.down(),
            grid.down(),
            line.height(),
            rows,
            nearest || hardware,
            picture.isInterlaced());
    Resampling resampling = new Resampling(columnTaps, rowTaps, hardware);
    // Full-resolution chroma is needed as separate planes, and splitting interleaved pairs is
    // cheaper before upsampling than after.
    return grid.isNone() && chroma.pendingScale() == null
        ? lines.stream().map(resampling::apply).toList()
        : resampling.apply(lines);
  }

  /** Whether each new sample is the mean that a {@link Halve} gives. */
  boolean halves() {
    boolean pairsOfRows = grid.rows() == 1 || (!picture.isInterlaced() && grid.down().origin() > 0);
    return chroma.isFullResolution() && grid.columns() == 2 && pairsOfRows;
  }

  private Taps taps(
      ChromaAxis span, Axis target, int inputs, int outputs, boolean nearest, boolean fields) {
    Axis axis = span.axis().then(target);
    FilterShape pendingScale = chroma.pendingScale();
    if (pendingScale != null) {
      return picture.options().taps(pendingScale, axis, inputs, outputs, fields);
    } else if (axis.step() == 1 && inputs == outputs) {
      return Taps.of(FilterShape.NEAREST, Axis.SAME, inputs, outputs, false);
    } else if (axis.step() > 1) {
      return Taps.of(FilterShape.AREA, axis, inputs, outputs, fields);
    } else if (nearest) {
      return Taps.of(FilterShape.NEAREST, span.shared().then(target), inputs, outputs, fields);
    }
    return Taps.of(FilterShape.LINEAR, axis, inputs, outputs, fields);
  }

  private Line halve(Line line, int secondRow, int leftReach, int bias) {
    if (line.constant() != Line.VARIES) {
      return Line.constant(line.constant(), columns, rows);
    }
    Line upper = line.selectRows(rows, y -> y * grid.rows());
    Line lower = line.selectRows(rows, y -> y * grid.rows() + secondRow);
    return Line.computed(new Halve(line.width(), leftReach, bias), columns, List.of(upper, lower));
  }
}
