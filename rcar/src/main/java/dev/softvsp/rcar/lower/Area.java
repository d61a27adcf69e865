package dev.softvsp.rcar.lower;

import dev.softvsp.PipelineBuilder;
import java.util.List;
import java.util.stream.Stream;

/** A rectangle of the blender's output. Its right and bottom edges are outside it. */
record Area(int left, int top, int right, int bottom) {
  static Area of(PipelineBuilder picture, int x, int y) {
    return new Area(x, y, x + picture.width(), y + picture.height());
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

  Area overlap(Area other) {
    return new Area(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  /** Returns what is left once some areas are cut out, in parts that do not overlap. */
  List<Area> without(List<Area> holes) {
    List<Area> parts = List.of(this);
    for (Area hole : holes) {
      parts = parts.stream().flatMap(part -> part.around(hole)).toList();
    }
    return parts;
  }

  private Stream<Area> around(Area other) {
    Area hole = overlap(other);
    if (hole.isEmpty()) {
      return Stream.of(this);
    }
    return Stream.of(
            new Area(left, top, right, hole.top),
            new Area(left, hole.top, hole.left, hole.bottom),
            new Area(hole.right, hole.top, right, hole.bottom),
            new Area(left, hole.bottom, right, bottom))
        .filter(part -> !part.isEmpty());
  }
}
