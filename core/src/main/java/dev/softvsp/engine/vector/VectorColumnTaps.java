package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;

import dev.softvsp.engine.scale.MultiTap;
import dev.softvsp.engine.scale.Taps;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.incubator.vector.FloatVector;

/**
 * The horizontal half of the multi-tap filter, on a row of floats. A run is the outputs that one
 * vector computes. Runs of one kind, that is with the same weights, are done together, so that the
 * weights stay in registers; simple ratios have few kinds.
 */
abstract sealed class VectorColumnTaps
    permits GatheredColumnTaps, SlidingColumnTaps, X86ColumnTaps {
  static final int LANES = FLOATS.length();

  /**
   * The JIT compiles after a number of calls, so short calls get there after far fewer slow rows.
   */
  private static final int RUNS_A_CALL = 32;

  /** Where in its window each lane starts, then its weights by tap. */
  private record Kind(IntBuffer indexes, FloatBuffer weights) {}

  /** The first output of each run. */
  final int[] outputs;

  final int sweeps;

  final int[] indexes;
  final float[] weights;

  /** Two ints for each run, grouped by kind: where its window starts, and where its sums go. */
  final int[] runs;

  /** Where each kind's runs end in {@link #runs}, counted in runs. */
  private final int[] kindEnds;

  /** Chooses the quickest way for a filter. */
  static VectorColumnTaps of(MultiTap filter, boolean shufflesPairs) {
    Taps taps = filter.columns();
    if (shufflesPairs) {
      return new X86ColumnTaps(taps);
    }
    ShuffleRuns rising = ShuffleRuns.rising(taps.first(), LANES);
    int room = filter.filteredAt(1) - filter.filteredAt(0);
    return taps.step() > 1 && rising.outputs().length * LANES <= room - LANES
        ? new SlidingColumnTaps(taps, rising)
        : new GatheredColumnTaps(taps);
  }

  /** Adds {@code sweepTaps} in each sweep along the row. */
  VectorColumnTaps(Taps taps, ShuffleRuns shuffleRuns, int sweepTaps) {

    outputs = shuffleRuns.outputs();
    sweeps = Math.ceilDiv(taps.count(), sweepTaps);
    int[] allIndexes = shuffleRuns.indexes(taps.first());
    Map<Kind, List<Integer>> members = new LinkedHashMap<>();
    for (int run = 0; run < outputs.length; run++) {
      Kind kind =
          new Kind(
              IntBuffer.wrap(allIndexes, run * LANES, LANES),
              weightsOf(taps, shuffleRuns, run, sweeps * sweepTaps));
      members.computeIfAbsent(kind, _ -> new ArrayList<>()).add(run);
    }
    kindEnds = new int[members.size()];
    indexes = new int[members.size() * LANES];
    weights = new float[indexes.length * sweeps * sweepTaps];
    runs = new int[2 * outputs.length];
    IntBuffer nextIndexes = IntBuffer.wrap(indexes);
    FloatBuffer nextWeights = FloatBuffer.wrap(weights);
    IntBuffer nextRuns = IntBuffer.wrap(runs);
    IntBuffer nextEnds = IntBuffer.wrap(kindEnds);
    members.forEach(
        (kind, ofKind) -> {
          nextIndexes.put(kind.indexes().duplicate());
          nextWeights.put(kind.weights().duplicate());
          ofKind.forEach(run -> nextRuns.put(shuffleRuns.windows()[run]).put(run * LANES));
          nextEnds.put(nextRuns.position() / 2);
        });
  }

  private FloatBuffer weightsOf(Taps taps, ShuffleRuns shuffleRuns, int run, int count) {
    float[] byTap = new float[count * LANES];
    for (int place = 0; place < LANES; place++) {
      int output = shuffleRuns.sources()[run * LANES + place];
      int lane = laneOf(place, taps.first()[output] - shuffleRuns.windows()[run]);
      for (int tap = 0; tap < taps.count(); tap++) {
        byTap[tap * LANES + lane] = taps.weights()[output * taps.count() + tap];
      }
    }
    return FloatBuffer.wrap(byTap);
  }

  /**
   * The lane that sums an output, given its place in its run and its first input's index in the
   * window.
   */
  int laneOf(int place, int index) {
    return place;
  }

  /** Filters the floats from index 0 to those from {@code to}. */
  void filter(float[] scratch, int to) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int kind = 0, run = 0; kind < kindEnds.length; kind++) {
        for (; run < kindEnds[kind]; run = Math.min(run + RUNS_A_CALL, kindEnds[kind])) {
          addTaps(scratch, sweep, kind, run, Math.min(run + RUNS_A_CALL, kindEnds[kind]), to);
        }
      }
    }
    closeGaps(scratch, to);
  }

  /** Packs the sums together. Each run was given a whole vector, so short runs left gaps. */
  void closeGaps(float[] scratch, int to) {
    int first = outputs[outputs.length - 1] == (outputs.length - 1) * LANES ? outputs.length : 1;
    for (int run = first; run < outputs.length; run++) {
      FloatVector.fromArray(FLOATS, scratch, to + run * LANES)
          .intoArray(scratch, to + outputs[run]);
    }
  }

  /** Adds one sweep's taps to the sums of some runs of one kind. */
  abstract void addTaps(float[] scratch, int sweep, int kind, int firstRun, int endRun, int to);
}
