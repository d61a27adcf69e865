package dev.softvsp.engine.graph;

import dev.softvsp.frame.FrameLayout;

/** Stands for one frame that a pipeline reads. Inputs are told apart by identity. */
public final class Input {
  private final FrameLayout layout;

  public Input(FrameLayout layout) {
    this.layout = layout;
  }

  public FrameLayout layout() {
    return layout;
  }
}
