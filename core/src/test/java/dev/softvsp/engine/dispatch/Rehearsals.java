package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;

/** Lets checks in other packages rehearse a kernel as the engine does. */
public final class Rehearsals {
  private Rehearsals() {}

  /** Each run is of one row, in the next kind of memory. */
  public static Runnable rowOf(Stage.Compute stage, Kernel kernel) {
    return new Rehearsal(new KernelSlot(stage), kernel)::runRow;
  }
}
