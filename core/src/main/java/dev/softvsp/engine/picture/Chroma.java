package dev.softvsp.engine.picture;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.Shape;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A picture's first and third channels, which may be subsampled. They stay so until something needs
 * them on another grid. Even a scaling is put off, so that one resampling does both jobs.
 *
 * @param owed the filter of a scaling that the spans describe but the lines have not had
 */
public record Chroma(Line first, Line third, Span across, Span down, @Nullable Shape owed) {
  public static Chroma of(Line first, Line third, Subsampling grid) {
    return new Chroma(first, third, Span.of(grid.across()), Span.of(grid.down()), null);
  }

  boolean isWhole() {
    return across.sharing() == 1 && down.sharing() == 1;
  }

  Chroma with(UnaryOperator<Line> change, Span newAcross, Span newDown) {
    return new Chroma(change.apply(first), change.apply(third), newAcross, newDown, owed);
  }

  public Chroma withLines(Line newFirst, Line newThird) {
    return new Chroma(newFirst, newThird, across, down, owed);
  }

  Chroma crop(int x, int y, int width, int height) {
    return with(
        line ->
            line.crop(
                across.sampleOf(x),
                down.sampleOf(y),
                across.samplesIn(x, width),
                down.samplesIn(y, height)),
        across.from(x),
        down.from(y));
  }

  Chroma owing(Shape shape, Axis columns, Axis rows) {
    return new Chroma(first, third, across.scaled(columns), down.scaled(rows), shape);
  }
}
