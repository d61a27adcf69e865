package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.FLOATS;
import static dev.softvsp.engine.vector.Lanes.INTS;

import dev.softvsp.engine.scale.Taps;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The second half of the multi-tap filter, across a row of floats. Runs of outputs with the same
 * weights are done together, so that those stay in registers; simple ratios have few kinds of run.
 */
final class VectorColumnTaps {
  private static final int LANES = FLOATS.length();

  /** The taps that share a window. */
  private static final int NEIGHBOURS = 3;

  /** The taps of one sweep along the row. */
  private static final int TAPS = 3 * NEIGHBOURS;

  private static final int END = -1;

  /** Where in its window each lane starts, then its weights by tap. */
  private record Kind(IntBuffer indexes, FloatBuffer weights) {}

  private final int[] outputs;
  private final int sweeps;
  private final int kinds;
  private final int[] indexes;
  private final float[] weights;

  /** For each kind, the window and the place of each of its runs, then {@link #END}. */
  private final int[] runs;

  VectorColumnTaps(Taps taps) {
    Blocks blocks = Blocks.of(taps.first(), LANES, 2 * LANES - (NEIGHBOURS - 1));
    outputs = blocks.outputs();
    sweeps = Math.ceilDiv(taps.count(), TAPS);
    int[] allIndexes = blocks.indexes(taps.first());
    Map<Kind, List<Integer>> members = new LinkedHashMap<>();
    for (int run = 0; run < outputs.length; run++) {
      Kind kind =
          new Kind(IntBuffer.wrap(allIndexes, run * LANES, LANES), weightsOf(taps, blocks, run));
      members.computeIfAbsent(kind, _ -> new ArrayList<>()).add(run);
    }
    kinds = members.size();
    indexes = new int[kinds * LANES];
    weights = new float[indexes.length * sweeps * TAPS];
    runs = new int[2 * outputs.length + kinds];
    IntBuffer nextIndexes = IntBuffer.wrap(indexes);
    FloatBuffer nextWeights = FloatBuffer.wrap(weights);
    IntBuffer nextRuns = IntBuffer.wrap(runs);
    members.forEach(
        (kind, ofKind) -> {
          nextIndexes.put(kind.indexes().duplicate());
          nextWeights.put(kind.weights().duplicate());
          ofKind.forEach(run -> nextRuns.put(blocks.windows()[run]).put(run * LANES));
          nextRuns.put(END);
        });
  }

  private FloatBuffer weightsOf(Taps taps, Blocks blocks, int run) {
    float[] byTap = new float[sweeps * TAPS * LANES];
    for (int i = 0; i < taps.count() * LANES; i++) {
      byTap[i] =
          taps.weights()[blocks.sources()[run * LANES + i % LANES] * taps.count() + i / LANES];
    }
    return FloatBuffer.wrap(byTap);
  }

  /** Filters the floats from index 0 to those from {@code to}. */
  void filter(float[] scratch, int to) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      addTaps(scratch, sweep, to);
    }
    // Each run had a whole vector, so short ones leave gaps.
    int first = outputs[outputs.length - 1] == (outputs.length - 1) * LANES ? outputs.length : 1;
    for (int run = first; run < outputs.length; run++) {
      FloatVector.fromArray(FLOATS, scratch, to + run * LANES)
          .intoArray(scratch, to + outputs[run]);
    }
  }

  private void addTaps(float[] scratch, int sweep, int to) {
    var kept = IntVector.broadcast(INTS, VectorMultiTap.keptIn(sweep));
    int tap = sweep * TAPS;
    int next = 0;
    for (int kind = 0; kind < kinds; kind++) {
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
      for (int window = runs[next++]; window != END; window = runs[next++]) {
        int sums = to + runs[next++];
        var sum =
            FloatVector.fromArray(FLOATS, scratch, sums)
                .reinterpretAsInts()
                .and(kept)
                .reinterpretAsFloats();
        var left = FloatVector.fromArray(FLOATS, scratch, window + tap).reinterpretAsInts();
        var right =
            FloatVector.fromArray(FLOATS, scratch, window + tap + LANES).reinterpretAsInts();
        sum = sum.add(first.selectFrom(left, right).reinterpretAsFloats().mul(w0));
        sum = sum.add(second.selectFrom(left, right).reinterpretAsFloats().mul(w1));
        sum = sum.add(third.selectFrom(left, right).reinterpretAsFloats().mul(w2));
        left =
            FloatVector.fromArray(FLOATS, scratch, window + tap + NEIGHBOURS).reinterpretAsInts();
        right =
            FloatVector.fromArray(FLOATS, scratch, window + tap + NEIGHBOURS + LANES)
                .reinterpretAsInts();
        sum = sum.add(first.selectFrom(left, right).reinterpretAsFloats().mul(w3));
        sum = sum.add(second.selectFrom(left, right).reinterpretAsFloats().mul(w4));
        sum = sum.add(third.selectFrom(left, right).reinterpretAsFloats().mul(w5));
        left =
            FloatVector.fromArray(FLOATS, scratch, window + tap + 2 * NEIGHBOURS)
                .reinterpretAsInts();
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
}
