package dev.softvsp.engine.dispatch;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;

/** Lets checks in other packages warm up a kernel as the engine does. */
public final class WarmUpRows {
  private WarmUpRows() {}

  /** Each run is of one row, in the next kind of memory. */
  public static Runnable rowOf(Stage.Compute stage, Kernel kernel) {
    return new WarmUpRunner(new KernelSlot(stage), kernel)::runRow;
  }
}
