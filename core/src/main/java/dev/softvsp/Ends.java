package dev.softvsp;

import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.measure.HistogramTap;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.histogram.HueProbe;
import dev.softvsp.histogram.Probe;
import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Unit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a pipeline reads and measures, each once in order of first use, and the units between. */
record Ends(List<FrameInput> inputs, List<HistogramTap> taps, Set<Unit> units, int palettes) {
  static Ends reading(FrameInput... inputs) {
    return new Ends(List.of(inputs), List.of(), Set.of(), 0);
  }

  Ends using(Unit unit) {
    return and(new Ends(List.of(), List.of(), Set.of(unit), 0));
  }

  Ends withPalette() {
    return and(new Ends(List.of(), List.of(), Set.of(), 1));
  }

  Ends measuring(HistogramTap tap) {
    Unit unit = tap.probe() instanceof HueProbe ? Unit.HUE_HISTOGRAM : Unit.HISTOGRAM;
    return and(new Ends(List.of(), List.of(tap), Set.of(unit), 0));
  }

  /** Notes the unit that a change of family takes, if it takes one. */
  Ends converting(ColorFamily from, ColorFamily to) {
    if (from == to || (from != ColorFamily.HSV && to != ColorFamily.HSV)) {
      return this;
    }
    return using(to == ColorFamily.HSV ? Unit.TO_HSV : Unit.FROM_HSV);
  }

  Ends and(Ends other) {
    List<HistogramTap> allTaps =
        Stream.concat(taps.stream(), other.taps.stream()).distinct().toList();
    Set<Probe<?>> probes = Collections.newSetFromMap(new IdentityHashMap<>());
    for (HistogramTap tap : allTaps) {
      if (!probes.add(tap.probe())) {
        throw new IllegalArgumentException(
            "a probe can measure only one place; make another: " + tap.probe());
      }
    }
    List<FrameInput> allInputs =
        Stream.concat(inputs.stream(), other.inputs.stream()).distinct().toList();
    Set<Unit> allUnits =
        Stream.concat(units.stream(), other.units.stream()).collect(Collectors.toSet());
    return new Ends(
        allInputs, allTaps, allUnits, Math.min(allInputs.size(), palettes + other.palettes));
  }

  Abilities needs() {
    return new Abilities(inputs.size(), palettes, units);
  }
}
