package dev.softvsp.engine.blend;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.frame.ColorFamily;
import java.util.List;

/** Surrounds a picture with one colour. */
final class Border {
  private Border() {}

  /** Chroma stays subsampled if no sample would lie partly in the border. */
  static Picture around(Picture picture, int width, int height, int color) {
    int left = (width - picture.width()) / 2;
    int top = Geometry.centredRow(picture, height - picture.height());
    Subsampling own = picture.chromaGrid();
    int rowPeriod = picture.isInterlaced() ? 2 * own.rows() : own.rows();
    boolean aligned =
        (left | picture.width()) % own.columns() == 0 && (top | picture.height()) % rowPeriod == 0;
    Subsampling grid = aligned ? own : Subsampling.NONE;

    List<Line> inner = picture.onGrid(grid).lines();
    List<Line> border = solidLike(picture, width, height, color).channels();
    List<Line> lines =
        Blending.each(
            channel -> {
              boolean isChroma = channel == 0 || channel == 2;
              int columns = isChroma ? grid.columns() : 1;
              int rows = isChroma ? grid.rows() : 1;
              Line canvas =
                  border
                      .get(channel)
                      .crop(0, 0, Math.ceilDiv(width, columns), Math.ceilDiv(height, rows));
              return inset(canvas, inner.get(channel), left / columns, top / rows);
            });
    return picture.withLines(
        lines.get(1), Chroma.of(lines.get(0), lines.get(2), grid), lines.get(Picture.ALPHA));
  }

  private static Picture solidLike(Picture picture, int width, int height, int color) {
    Picture solid = Picture.solid(ColorFamily.RGB, width, height, color, picture.options());
    return Recolor.to(
        picture.layout().isPremultiplied() ? Recolor.premultiplied(solid) : solid,
        picture.family(),
        picture.layout().colorSpace(),
        Subsampling.NONE);
  }

  private static Line inset(Line canvas, Line inner, int x, int y) {
    Overlap place = new Overlap(x, y, inner.width(), inner.height(), 0, 0);
    return place.patched(canvas, place.above(inner, canvas.height()));
  }
}
