package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;

import dev.softvsp.engine.scale.Taps;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Gathers from windows of two vectors, which fills every lane when shrinking by up to half. */
final class X86ColumnTaps extends VectorColumnTaps {
  private static final int TAPS = 9;

  /** The taps that share a window. */
  private static final int NEIGHBOURS = 3;

  X86ColumnTaps(Taps taps) {
    super(taps, ShuffleRuns.of(taps.first(), LANES, 2 * LANES - (NEIGHBOURS - 1)), TAPS);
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
    var w6 = FloatVector.fromArray(FLOATS, weights, at + 6 * LANES);
    var w7 = FloatVector.fromArray(FLOATS, weights, at + 7 * LANES);
    var w8 = FloatVector.fromArray(FLOATS, weights, at + 8 * LANES);
    var first = IntVector.fromArray(INTS, indexes, kind * LANES);
    var second = first.add(1);
    var third = first.add(2);
    for (int run = firstRun; run < endRun; run++) {
      int window = runs[2 * run];
      int sums = to + runs[2 * run + 1];
      // Each float lane holds one output's sum so far. The mask zeroes it in the first sweep.
      var sum =
          FloatVector.fromArray(FLOATS, scratch, sums)
              .reinterpretAsInts()
              .and(kept)
              .reinterpretAsFloats();
      // A window of two vectors serves three taps, each shuffled from one input further on.
      var left = FloatVector.fromArray(FLOATS, scratch, window + tap).reinterpretAsInts();
      var right = FloatVector.fromArray(FLOATS, scratch, window + tap + LANES).reinterpretAsInts();
      sum = sum.add(first.selectFrom(left, right).reinterpretAsFloats().mul(w0));
      sum = sum.add(second.selectFrom(left, right).reinterpretAsFloats().mul(w1));
      sum = sum.add(third.selectFrom(left, right).reinterpretAsFloats().mul(w2));
      left = FloatVector.fromArray(FLOATS, scratch, window + tap + NEIGHBOURS).reinterpretAsInts();
      right =
          FloatVector.fromArray(FLOATS, scratch, window + tap + NEIGHBOURS + LANES)
              .reinterpretAsInts();
      sum = sum.add(first.selectFrom(left, right).reinterpretAsFloats().mul(w3));
      sum = sum.add(second.selectFrom(left, right).reinterpretAsFloats().mul(w4));
      sum = sum.add(third.selectFrom(left, right).reinterpretAsFloats().mul(w5));
      left =
          FloatVector.fromArray(FLOATS, scratch, window + tap + 2 * NEIGHBOURS).reinterpretAsInts();
      right =
          FloatVector.fromArray(FLOATS, scratch, window + tap + 2 * NEIGHBOURS + LANES)
              .reinterpretAsInts();
      sum = sum.add(first.selectFrom(left, right).reinterpretAsFloats().mul(w6));
      sum = sum.add(second.selectFrom(left, right).reinterpretAsFloats().mul(w7));
      sum = sum.add(third.selectFrom(left, right).reinterpretAsFloats().mul(w8));
      sum.intoArray(scratch, sums);
    }
  }
}
