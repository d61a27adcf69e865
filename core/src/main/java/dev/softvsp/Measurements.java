package dev.softvsp;

import dev.softvsp.histogram.Probe;
import java.util.IdentityHashMap;

/** Holds the histograms that one run of a pipeline counted. */
public final class Measurements {
  static final Measurements NONE = new Measurements(new IdentityHashMap<>());

  private final IdentityHashMap<Probe<?>, Object> results;

  Measurements(IdentityHashMap<Probe<?>, Object> results) {
    this.results = results;
  }

  /**
   * Returns a probe's histogram.
   *
   * @param probe the very object that was given to {@link PipelineBuilder#measure}
   */
  @SuppressWarnings("unchecked") // Each kind of probe is stored with its own kind of result.
  public <H> H get(Probe<H> probe) {
    Object result = results.get(probe);
    if (result == null) {
      throw new IllegalArgumentException("the pipeline was not built with this probe: " + probe);
    }
    return (H) result;
  }
}
