package dev.softvsp;

import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.measure.Tap;
import dev.softvsp.histogram.Probe;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a pipeline reads and measures, each once, in order of first use. */
record Ends(List<Input> inputs, List<Tap> taps) {
  static final Ends NONE = new Ends(List.of(), List.of());

  Ends and(Ends other) {
    List<Tap> all = Stream.concat(taps.stream(), other.taps.stream()).distinct().toList();
    Set<Probe<?>> probes = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Tap tap : all) {
      if (!probes.add(tap.probe())) {
        throw new IllegalArgumentException(
            "a probe can measure only one place; make another: " + tap.probe());
      }
    }
    return new Ends(Stream.concat(inputs.stream(), other.inputs.stream()).distinct().toList(), all);
  }
}
