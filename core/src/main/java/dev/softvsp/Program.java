package dev.softvsp;

import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.measure.HistogramTap;
import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.histogram.Probe;
import dev.softvsp.manager.Abilities;
import dev.softvsp.text.Layouts;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan, with the checking and gathering that pipelines and meters share. */
final class Program {
  private final List<FrameInput> inputs;
  private final List<FrameLayout> openInputs;
  private final List<HistogramTap> taps;
  private final ExecutionPlan plan;
  private final Abilities needs;

  Program(Ends ends, List<Line> planes) {
    inputs = ends.inputs();
    taps = ends.taps();
    needs = ends.needs();
    openInputs =
        inputs.stream().filter(input -> input.bound() == null).map(FrameInput::layout).toList();
    plan =
        new ExecutionPlan(
            inputs, planes, taps.stream().flatMap(tap -> tap.countRequests().stream()).toList());
  }

  static int checkedThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the thread count is " + count + "; it must be 1 or more");
    }
    return count;
  }

  static void requireMatch(String role, FrameLayout expected, Frame frame) {
    FrameLayout actual = frame.layout();
    if (actual.format() != expected.format()
        || actual.width() != expected.width()
        || actual.height() != expected.height()) {
      throw new IllegalArgumentException(
          "the "
              + role
              + " frame is "
              + Layouts.brief(actual)
              + ", but the pipeline was built for "
              + Layouts.brief(expected));
    }
  }

  ExecutionPlan plan() {
    return plan;
  }

  List<FrameLayout> openInputs() {
    return openInputs;
  }

  static void requireShareable(Frame frame) {
    if (!frame.planes().stream().allMatch(plane -> ExecutionPlan.isShareable(plane.memory()))) {
      throw new IllegalArgumentException(
          "a job runs on another thread, but its " + frame + " frame is in a confined arena");
    }
  }

  Abilities needs() {
    return needs;
  }

  private void requireInputs(List<Frame> given) {
    if (given.size() != openInputs.size()) {
      throw new IllegalArgumentException(
          "the pipeline has "
              + openInputs.size()
              + " input(s), but got "
              + given.size()
              + " frame(s)");
    }
    for (int i = 0; i < given.size(); i++) {
      requireMatch("input", openInputs.get(i), given.get(i));
    }
  }

  Measurements run(List<Frame> given, @Nullable Frame output, int threads) {
    return plan.run(framesFor(given), output, threads, this::gather);
  }

  /** The frame of every input: those given, and those bound for good. */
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

  private Measurements gather(List<long[]> counts) {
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
