package dev.softvsp.engine.picture;

import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;

/** The choices that hold for a whole pipeline. */
public record Habits(Convention convention, ChromaFilter chromaFilter) {
  public boolean isHardware() {
    return convention == Convention.HARDWARE;
  }
}
