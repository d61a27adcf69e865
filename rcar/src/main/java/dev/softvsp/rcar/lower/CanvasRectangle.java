package dev.softvsp.rcar.lower;

import dev.softvsp.PipelineBuilder;
import java.util.List;
import java.util.stream.Stream;

/** A rectangle of the blender's output. {@code right} and {@code bottom} are exclusive. */
record CanvasRectangle(int left, int top, int right, int bottom) {
  static CanvasRectangle of(PipelineBuilder picture, int x, int y) {
    return new CanvasRectangle(x, y, x + picture.width(), y + picture.height());
  }

  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  boolean isEmpty() {
    return right <= left || bottom <= top;
  }

  CanvasRectangle intersect(CanvasRectangle other) {
    return new CanvasRectangle(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  /** Returns what is left once some areas are cut out, in parts that do not overlap. */
  List<CanvasRectangle> without(List<CanvasRectangle> holes) {
    List<CanvasRectangle> parts = List.of(this);
    for (CanvasRectangle hole : holes) {
      parts = parts.stream().flatMap(part -> part.around(hole)).toList();
    }
    return parts;
  }

  private Stream<CanvasRectangle> around(CanvasRectangle other) {
    CanvasRectangle hole = intersect(other);
    if (hole.isEmpty()) {
      return Stream.of(this);
    }
    return Stream.of(
            new CanvasRectangle(left, top, right, hole.top),
            new CanvasRectangle(left, hole.top, hole.left, hole.bottom),
            new CanvasRectangle(hole.right, hole.top, right, hole.bottom),
            new CanvasRectangle(left, hole.bottom, right, bottom))
        .filter(part -> !part.isEmpty());
  }
}
