package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;

/** A stage's scalar kernel, replaced by its vector twin once that is known to be faster. */
final class Twins {
  private final Stage.Compute stage;
  private volatile Kernel active;
  private volatile boolean settled;

  Twins(Stage.Compute stage) {
    this.stage = stage;
    this.active = stage.kernel();
  }

  Stage.Compute stage() {
    return stage;
  }

  Kernel active() {
    return active;
  }

  boolean isSettled() {
    return settled;
  }

  boolean isVector() {
    return active.getClass() != stage.kernel().getClass();
  }

  void settleOn(Kernel kernel) {
    active = kernel;
    settled = true;
  }
}
