package dev.softvsp.rcar.lower;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.Convention;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture on its way through the blender.
 *
 * @param bounds where the picture lies
 * @param canvas the parent's area
 * @param covered the parts of the canvas for which it has pixels; they do not overlap
 */
record Layer(PipelineBuilder picture, Area bounds, Area canvas, List<Area> covered) {
  static Layer at(PipelineBuilder picture, int x, int y, Area canvas) {
    Area bounds = Area.of(picture, x, y);
    Area visible = bounds.overlap(canvas);
    return new Layer(picture, bounds, canvas, visible.isEmpty() ? List.of() : List.of(visible));
  }

  /** Blends where both layers have pixels; where only one has, that one passes through. */
  Layer under(Layer above, Blend blend) {
    PipelineBuilder result = onCanvas();
    List<Area> union = new ArrayList<>(covered);
    for (Area area : above.covered) {
      result = above.drawOn(result, area, blend);
      for (Area alone : area.without(covered)) {
        result = above.drawOn(result, alone, Blends.COPY);
        union.add(alone);
      }
    }
    boolean whole = canvas.without(union).isEmpty();
    return new Layer(result, canvas, canvas, whole ? List.of(canvas) : union);
  }

  /** Returns the picture at the parent's size, with zeros where it has no pixels. */
  PipelineBuilder onCanvas() {
    if (bounds.equals(canvas)) {
      return picture;
    }
    return Pipeline.solid(picture.family(), canvas.width(), canvas.height(), 0, Convention.HARDWARE)
        .blend(picture, bounds.left(), bounds.top(), Blends.COPY);
  }

  private PipelineBuilder drawOn(PipelineBuilder below, Area area, Blend blend) {
    PipelineBuilder part =
        picture.crop(
            area.left() - bounds.left(), area.top() - bounds.top(), area.width(), area.height());
    return below.blend(part, area.left(), area.top(), blend);
  }
}
