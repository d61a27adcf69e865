package dev.softvsp.rcar.lower;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.Convention;
import java.util.ArrayList;
import java.util.List;

/**
 * An input of the blender, or the result of blending several.
 *
 * @param bounds where the picture lies, relative to the parent layer
 * @param canvas the area of the parent layer, which is also that of the output
 * @param covered the parts of the canvas for which this layer has pixels; they do not overlap
 */
record BlendLayer(
    PipelineBuilder picture,
    CanvasRectangle bounds,
    CanvasRectangle canvas,
    List<CanvasRectangle> covered) {
  static BlendLayer at(PipelineBuilder picture, int x, int y, CanvasRectangle canvas) {
    CanvasRectangle bounds = CanvasRectangle.of(picture, x, y);
    CanvasRectangle visible = bounds.intersect(canvas);
    return new BlendLayer(
        picture, bounds, canvas, visible.isEmpty() ? List.of() : List.of(visible));
  }

  /**
   * Puts another layer on top of this one. They are blended where both have pixels; where only one
   * has, that one passes through.
   */
  BlendLayer blendUnder(BlendLayer above, Blend blend) {
    PipelineBuilder result = onCanvas();
    List<CanvasRectangle> union = new ArrayList<>(covered);
    for (CanvasRectangle area : above.covered) {
      result = above.drawOn(result, area, blend);
      for (CanvasRectangle alone : area.without(covered)) {
        result = above.drawOn(result, alone, BlendMapping.COPY);
        union.add(alone);
      }
    }
    boolean whole = canvas.without(union).isEmpty();
    return new BlendLayer(result, canvas, canvas, whole ? List.of(canvas) : union);
  }

  /** Returns the picture at the parent's size, with zeros where it has no pixels. */
  PipelineBuilder onCanvas() {
    if (bounds.equals(canvas)) {
      return picture;
    }
    return Pipeline.solid(picture.family(), canvas.width(), canvas.height(), 0, Convention.HARDWARE)
        .blend(picture, bounds.left(), bounds.top(), BlendMapping.COPY);
  }

  private PipelineBuilder drawOn(PipelineBuilder below, CanvasRectangle area, Blend blend) {
    PipelineBuilder part =
        picture.crop(
            area.left() - bounds.left(), area.top() - bounds.top(), area.width(), area.height());
    return below.blend(part, area.left(), area.top(), blend);
  }
}
