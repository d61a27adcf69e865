package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What the check has learnt so far of where a job's pixels go. */
final class Trace {
  /** The sources in order, then the virtual layer if it is used. */
  final List<Layer> layers = new ArrayList<>();

  /** What leaves each input unit. */
  final List<Signal> inputs = new ArrayList<>();

  /** What leaves each module that a path has passed through. */
  final Map<Unit, Signal> visited = new EnumMap<>(Unit.class);

  /** The structs that connect to the output unit. */
  final List<Place> toOutput = new ArrayList<>();

  /** The structs that connect to the BRU. */
  final List<Place> toBlender = new ArrayList<>();

  /** The sources that connect to the BRS. */
  final List<Place> toMissingBlender = new ArrayList<>();

  /** The columns in each strip that the driver cuts the job into, or 0 if it runs whole. */
  int stripWidth;

  boolean sruBeforeUds;
  boolean blenderLoops;

  long visitedMask() {
    return Unit.mask(visited.keySet().toArray(Unit[]::new));
  }
}
