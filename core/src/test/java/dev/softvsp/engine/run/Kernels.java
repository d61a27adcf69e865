package dev.softvsp.engine.run;

import dev.softvsp.engine.vector.VectorKernels;

/** Lets tests choose a plan's kernels without waiting for the compiler. */
public final class Kernels {
  private Kernels() {}

  public static void useScalar(Plan plan) {
    plan.twins().forEach(twins -> twins.settleOn(twins.stage().kernel()));
  }

  public static void useVector(Plan plan) {
    plan.twins().forEach(twins -> twins.settleOn(VectorKernels.twinOf(twins.stage().kernel())));
  }
}
