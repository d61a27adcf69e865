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
sealed class VectorColumnTaps permits X86ColumnTaps {
  static final int LANES = FLOATS.length();

  /** The taps of one sweep along the row. */
  static final int TAPS = 9;

  /** The JIT counts calls, so short ones get the loop compiled after far fewer boxed rows. */
  private static final int RUNS_A_CALL = 32;

  /** Where in its window each lane starts, then its weights by tap. */
  private record Kind(IntBuffer indexes, FloatBuffer weights) {}

  private final int[] outputs;
  final int sweeps;

  final int[] indexes;
  final float[] weights;

  /** The window and the place of each run, by kind. */
  final int[] runs;

  /** Where among those each kind ends. */
  private final int[] kindEnds;

  /** The first taps of a run lie within {@code window} inputs. */
  VectorColumnTaps(Taps taps, int window) {
    Blocks blocks = Blocks.of(taps.first(), LANES, window);
    outputs = blocks.outputs();
    sweeps = Math.ceilDiv(taps.count(), TAPS);
    int[] allIndexes = blocks.indexes(taps.first());
    Map<Kind, List<Integer>> members = new LinkedHashMap<>();
    for (int run = 0; run < outputs.length; run++) {
      Kind kind =
          new Kind(IntBuffer.wrap(allIndexes, run * LANES, LANES), weightsOf(taps, blocks, run));
      members.computeIfAbsent(kind, _ -> new ArrayList<>()).add(run);
    }
    kindEnds = new int[members.size()];
    indexes = new int[members.size() * LANES];
    weights = new float[indexes.length * sweeps * TAPS];
    runs = new int[2 * outputs.length];
    IntBuffer nextIndexes = IntBuffer.wrap(indexes);
    FloatBuffer nextWeights = FloatBuffer.wrap(weights);
    IntBuffer nextRuns = IntBuffer.wrap(runs);
    IntBuffer nextEnds = IntBuffer.wrap(kindEnds);
    members.forEach(
        (kind, ofKind) -> {
          nextIndexes.put(kind.indexes().duplicate());
          nextWeights.put(kind.weights().duplicate());
          ofKind.forEach(run -> nextRuns.put(blocks.windows()[run]).put(run * LANES));
          nextEnds.put(nextRuns.position() / 2);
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
      for (int kind = 0, run = 0; kind < kindEnds.length; kind++) {
        for (; run < kindEnds[kind]; run = Math.min(run + RUNS_A_CALL, kindEnds[kind])) {
          addTaps(scratch, sweep, kind, run, Math.min(run + RUNS_A_CALL, kindEnds[kind]), to);
        }
      }
    }
    // Each run had a whole vector, so short ones leave gaps.
    int first = outputs[outputs.length - 1] == (outputs.length - 1) * LANES ? outputs.length : 1;
    for (int run = first; run < outputs.length; run++) {
      FloatVector.fromArray(FLOATS, scratch, to + run * LANES)
          .intoArray(scratch, to + outputs[run]);
    }
  }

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

    for (int run = firstRun; run < endRun; run++) {
      int window = runs[2 * run];
      int sums = to + runs[2 * run + 1];
      var sum =
          FloatVector.fromArray(FLOATS, scratch, sums)
              .reinterpretAsInts()
              .and(kept)
              .reinterpretAsFloats();
      // Each tap shuffles a window that starts one input further on.
      var inputs = FloatVector.fromArray(FLOATS, scratch, window + tap).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w0));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 1).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w1));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 2).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w2));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 3).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w3));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 4).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w4));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 5).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w5));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 6).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w6));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 7).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w7));
      inputs = FloatVector.fromArray(FLOATS, scratch, window + tap + 8).reinterpretAsInts();
      sum = sum.add(first.selectFrom(inputs).reinterpretAsFloats().mul(w8));

      sum.intoArray(scratch, sums);
    }
  }
}
