package dev.softvsp.engine.picture;

import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.Shape;
import dev.softvsp.engine.scale.Taps;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import java.util.Objects;

/** The choices that hold for a whole pipeline. */
public record Habits(Convention convention, ChromaFilter chromaFilter) {
  public boolean isHardware() {
    return convention == Convention.HARDWARE;
  }

  /** Tables a scaling. The hardware's is done in one step, and its multi-tap filter is shorter. */
  Taps taps(Shape shape, Axis axis, int inputs, int outputs, boolean fields) {
    return isHardware()
        ? Taps.of(shape == Shape.LANCZOS ? Shape.QUADRATIC : shape, axis, inputs, outputs, fields)
        : Taps.quick(shape, axis, inputs, outputs, fields);
  }

  public static Habits of(Convention convention) {
    return new Habits(Objects.requireNonNull(convention, "convention"), ChromaFilter.BILINEAR);
  }
}
