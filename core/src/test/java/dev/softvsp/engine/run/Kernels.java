package dev.softvsp.engine.run;

import dev.softvsp.engine.vector.VectorKernels;

/** Lets tests choose a plan's kernels without waiting for the compiler. */
public final class Kernels {
  private Kernels() {}

  public static void useScalar(ExecutionPlan plan) {
    plan.slots().forEach(slot -> slot.choose(slot.stage().kernel()));
  }

  public static void useVector(ExecutionPlan plan) {
    plan.slots().forEach(slot -> slot.choose(VectorKernels.twinOf(slot.stage().kernel())));
  }
}
