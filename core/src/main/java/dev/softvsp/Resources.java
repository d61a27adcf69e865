package dev.softvsp;

import dev.softvsp.engine.blend.Composite;
import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.measure.HistogramTap;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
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

/**
 * What a pipeline uses, collected as it is built.
 *
 * @param inputs each once, in order of first use
 * @param taps the places where histograms are counted, in the same order
 * @param units the R-Car units that a manager's channel must have to run it
 * @param palettes how many inputs go through a palette
 */
record Resources(List<FrameInput> inputs, List<HistogramTap> taps, Set<Unit> units, int palettes) {
  static Resources reading(FrameInput... inputs) {
    return new Resources(List.of(inputs), List.of(), Set.of(), 0);
  }

  Resources using(Unit unit) {
    return and(new Resources(List.of(), List.of(), Set.of(unit), 0));
  }

  Resources withPalette() {
    return and(new Resources(List.of(), List.of(), Set.of(), 1));
  }

  Resources measuring(Probe<?> probe, Composite composite) {
    Picture counted =
        probe instanceof ChannelProbe channels && channels.mode() == HistogramMode.LUMA_256
            ? composite.closestTo(ColorFamily.YCBCR)
            : composite.picture();
    HistogramTap tap = new HistogramTap(probe, counted);
    Unit unit = probe instanceof HueProbe ? Unit.HUE_HISTOGRAM : Unit.HISTOGRAM;
    return and(new Resources(List.of(), List.of(tap), Set.of(unit), 0));
  }

  /** Adds the unit that a conversion to or from HSV needs. Other conversions need none. */
  Resources converting(ColorFamily from, ColorFamily to) {
    if (from == to || (from != ColorFamily.HSV && to != ColorFamily.HSV)) {
      return this;
    }
    return using(to == ColorFamily.HSV ? Unit.TO_HSV : Unit.FROM_HSV);
  }

  Resources and(Resources other) {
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
    return new Resources(
        allInputs, allTaps, allUnits, Math.min(allInputs.size(), palettes + other.palettes));
  }

  Abilities needs() {
    return new Abilities(inputs.size(), palettes, units);
  }
}
