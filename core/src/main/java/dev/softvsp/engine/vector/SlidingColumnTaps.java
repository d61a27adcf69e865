package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;

import dev.softvsp.engine.scale.Taps;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Gives each output the lane of its first input, so that a tap is a plain load one input further
 * on. Lanes in which no output starts are wasted, but when shrinking that costs less than a shuffle
 * for every tap. One shuffle at the end closes the gaps.
 */
final class SlidingColumnTaps extends VectorColumnTaps {
  private static final int TAPS = 5;

  /** For each run, the lane of each of its outputs. */
  private final int[] lanes;

  /** No two outputs of a run may start at one input. */
  SlidingColumnTaps(Taps taps, ShuffleRuns shuffleRuns) {
    super(taps, shuffleRuns, TAPS);
    lanes = shuffleRuns.indexes(taps.first());
  }

  @Override
  int laneOf(int place, int index) {
    return index;
  }

  @Override
  void addTaps(float[] scratch, int sweep, int kind, int firstRun, int endRun, int to) {
    var kept = IntVector.broadcast(INTS, VectorMultiTap.keptIn(sweep));
    int tap = sweep * TAPS;
    int at = (kind * sweeps * TAPS + tap) * LANES;
    var w0 = FloatVector.fromArray(FLOATS, weights, at);
    var w1 = FloatVector.fromArray(FLOATS, weights, at + LANES);
    var w2 = FloatVector.fromArray(FLOATS, weights, at + 2 * LANES);
    var w3 = FloatVector.fromArray(FLOATS, weights, at + 3 * LANES);
    var w4 = FloatVector.fromArray(FLOATS, weights, at + 4 * LANES);

    for (int run = firstRun; run < endRun; run++) {
      int window = runs[2 * run] + tap;
      int sums = to + runs[2 * run + 1];
      // Each float lane holds one output's sum so far. The mask zeroes it in the first sweep.
      var sum =
          FloatVector.fromArray(FLOATS, scratch, sums)
              .reinterpretAsInts()
              .and(kept)
              .reinterpretAsFloats();
      sum = sum.add(FloatVector.fromArray(FLOATS, scratch, window).mul(w0));
      sum = sum.add(FloatVector.fromArray(FLOATS, scratch, window + 1).mul(w1));
      sum = sum.add(FloatVector.fromArray(FLOATS, scratch, window + 2).mul(w2));
      sum = sum.add(FloatVector.fromArray(FLOATS, scratch, window + 3).mul(w3));
      sum = sum.add(FloatVector.fromArray(FLOATS, scratch, window + 4).mul(w4));
      sum.intoArray(scratch, sums);
    }
  }

  @Override
  void closeGaps(float[] scratch, int to) {
    for (int run = 0; run < outputs.length; run++) {
      var sums = FloatVector.fromArray(FLOATS, scratch, to + run * LANES).reinterpretAsInts();
      IntVector.fromArray(INTS, lanes, run * LANES)
          .selectFrom(sums)
          .reinterpretAsFloats()
          .intoArray(scratch, to + outputs[run]);
    }
  }
}
