package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;

import dev.softvsp.engine.scale.Taps;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Gives each output a lane, and shuffles a window of inputs for every tap. It suits enlarging. */
final class GatheredColumnTaps extends VectorColumnTaps {
  private static final int TAPS = 6;

  GatheredColumnTaps(Taps taps) {
    super(taps, ShuffleRuns.of(taps.first(), LANES, LANES), TAPS);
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
    var w5 = FloatVector.fromArray(FLOATS, weights, at + 5 * LANES);
    var first = IntVector.fromArray(INTS, indexes, kind * LANES);
    for (int run = firstRun; run < endRun; run++) {
      int window = runs[2 * run] + tap;
      int sums = to + runs[2 * run + 1];
      // Each float lane holds one output's sum so far. The mask zeroes it in the first sweep.
      var sum =
          FloatVector.fromArray(FLOATS, scratch, sums)
              .reinterpretAsInts()
              .and(kept)
              .reinterpretAsFloats();
      // Each tap shuffles a window that starts one input further on.
      var inputs = FloatVector.fromArray(FLOATS, scratch, window).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w0));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + 1).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w1));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + 2).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w2));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + 3).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w3));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + 4).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w4));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + 5).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w5));
      sum.intoArray(scratch, sums);
    }
  }
}
