package dev.softvsp.engine.picture;

import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.FilterShape;
import dev.softvsp.engine.scale.Taps;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import java.util.Objects;

/** The settings that travel with a picture and decide how each operation treats it. */
public record PictureOptions(Convention convention, ChromaFilter chromaFilter) {
  public boolean isHardware() {
    return convention == Convention.HARDWARE;
  }

  /**
   * The taps of a scaling. The hardware scales in one step, and its multi-tap filter is shorter.
   */
  Taps taps(FilterShape shape, Axis axis, int inputs, int outputs, boolean fields) {
    return isHardware()
        ? Taps.of(
            shape == FilterShape.LANCZOS ? FilterShape.QUADRATIC : shape,
            axis,
            inputs,
            outputs,
            fields)
        : Taps.withPyramid(shape, axis, inputs, outputs, fields);
  }

  public static PictureOptions of(Convention convention) {
    return new PictureOptions(
        Objects.requireNonNull(convention, "convention"), ChromaFilter.BILINEAR);
  }
}
