package dev.softvsp.engine.picture;

import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import java.util.Objects;

/** The choices that hold for a whole pipeline. */
public record Habits(Convention convention, ChromaFilter chromaFilter) {
  public boolean isHardware() {
    return convention == Convention.HARDWARE;
  }

  public static Habits of(Convention convention) {
    return new Habits(Objects.requireNonNull(convention, "convention"), ChromaFilter.BILINEAR);
  }
}
