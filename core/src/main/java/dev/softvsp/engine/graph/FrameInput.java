package dev.softvsp.engine.graph;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import org.jspecify.annotations.Nullable;

/** Stands for one frame that a pipeline reads. Inputs are told apart by identity. */
public final class FrameInput {
  private final FrameLayout layout;
  private final @Nullable Frame bound;

  public FrameInput(FrameLayout layout, @Nullable Frame bound) {
    this.layout = layout;
    this.bound = bound;
  }

  public FrameLayout layout() {
    return layout;
  }

  /** The frame that every run reads, or null if each run is given one. */
  public @Nullable Frame bound() {
    return bound;
  }
}
