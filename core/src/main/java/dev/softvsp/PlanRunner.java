package dev.softvsp;

import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.measure.HistogramTap;
import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.histogram.Probe;
import dev.softvsp.manager.Abilities;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a plan for a pipeline or meter: matches frames to inputs, and collects the histograms. */
final class PlanRunner {
  private final List<FrameInput> inputs;
  private final List<FrameLayout> unboundInputs;
  private final List<HistogramTap> taps;
  private final ExecutionPlan plan;
  private final Abilities needs;

  PlanRunner(Resources resources, List<Line> planes) {
    inputs = resources.inputs();
    taps = resources.taps();
    needs = resources.needs();
    unboundInputs =
        inputs.stream().filter(input -> input.bound() == null).map(FrameInput::layout).toList();
    plan =
        new ExecutionPlan(
            inputs, planes, taps.stream().flatMap(tap -> tap.countRequests().stream()).toList());
  }

  ExecutionPlan plan() {
    return plan;
  }

  List<FrameLayout> unboundInputs() {
    return unboundInputs;
  }

  Abilities needs() {
    return needs;
  }

  private void requireInputs(List<Frame> given) {
    if (given.size() != unboundInputs.size()) {
      throw new IllegalArgumentException(
          "the pipeline has "
              + unboundInputs.size()
              + " input(s), but got "
              + given.size()
              + " frame(s)");
    }
    for (int i = 0; i < given.size(); i++) {
      RunChecks.requireMatch("input", unboundInputs.get(i), given.get(i));
    }
  }

  Measurements run(List<Frame> given, @Nullable Frame output, int threads) {
    return plan.run(framesFor(given), output, threads, this::toMeasurements);
  }

  /**
   * Returns each input's frame: the one bound when the pipeline was built, or else the next given.
   */
  List<Frame> framesFor(List<Frame> given) {
    requireInputs(given);
    List<Frame> frames = new ArrayList<>(inputs.size());
    Iterator<Frame> next = given.iterator();
    for (FrameInput input : inputs) {
      Frame bound = input.bound();
      frames.add(bound != null ? bound : next.next());
    }
    return frames;
  }

  private Measurements toMeasurements(List<long[]> counts) {
    if (taps.isEmpty()) {
      return Measurements.NONE;
    }
    IdentityHashMap<Probe<?>, Object> results = new IdentityHashMap<>();
    int used = 0;
    for (HistogramTap tap : taps) {
      results.put(
          tap.probe(), tap.histogram(counts.subList(used, used + tap.countRequests().size())));
      used += tap.countRequests().size();
    }
    return new Measurements(results);
  }
}
