package dev.softvsp;

import dev.softvsp.engine.graph.Stage;
import java.util.List;

/** Lets the benchmarks see a pipeline's kernels, which the API hides. */
public final class Stages {
  private Stages() {}

  public static List<Stage.Compute> of(Pipeline pipeline) {
    return pipeline.plan().computations();
  }
}
