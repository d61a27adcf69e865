package dev.softvsp.engine.picture;

import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A picture's two chroma channels, and where their samples lie. They stay subsampled until a stage
 * needs them on another grid. Even scaling is deferred, so that one resampling does both the
 * scaling and the chroma upsampling or downsampling.
 *
 * @param cr Cr; in an RGB picture R, and in an HSV one H
 * @param cb Cb; in an RGB picture B, and in an HSV one V
 * @param pendingScale the filter of a scaling that the axes already include but that has not been
 *     applied to the lines, or null
 */
public record Chroma(
    Line cr, Line cb, ChromaAxis across, ChromaAxis down, @Nullable FilterShape pendingScale) {
  public static Chroma of(Line cr, Line cb, Subsampling grid) {
    return new Chroma(cr, cb, ChromaAxis.of(grid.across()), ChromaAxis.of(grid.down()), null);
  }

  boolean isFullResolution() {
    return across.sharing() == 1 && down.sharing() == 1;
  }

  Chroma with(UnaryOperator<Line> change, ChromaAxis newAcross, ChromaAxis newDown) {
    return new Chroma(change.apply(cr), change.apply(cb), newAcross, newDown, pendingScale);
  }

  public Chroma withLines(Line newCr, Line newCb) {
    return new Chroma(newCr, newCb, across, down, pendingScale);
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

  Chroma withPendingScale(FilterShape shape, Axis columns, Axis rows) {
    return new Chroma(cr, cb, across.scaled(columns), down.scaled(rows), shape);
  }
}
