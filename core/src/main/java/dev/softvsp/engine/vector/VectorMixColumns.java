package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import dev.softvsp.engine.scale.MixColumns;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/**
 * Gathers each output's two samples into one 16-bit lane. Two runs of outputs, each from a window
 * of its own, make one vector.
 */
final class VectorMixColumns implements InPlaceVectorKernel {
  private static final int RUN = SHORTS.length();

  private final short bias;

  /** For each step, where its two windows start and where its outputs go. */
  private final int[] places;

  /** For each step, a vector that gathers each run, and one that puts their results in order. */
  private final byte[] shuffles;

  private final short[] fractions;

  VectorMixColumns(MixColumns plain) {
    int pixelBytes = plain.pixelBytes();
    int[] columns = ShuffleRuns.bytesOf(plain.starts(), pixelBytes);
    ShuffleRuns runs = ShuffleRuns.of(columns, RUN, STEP - pixelBytes);
    int[] indexes = runs.indexes(columns);
    int last = runs.windows().length - 1;
    int steps = last / 2 + 1;
    bias = (short) plain.bias();
    places = new int[3 * steps];
    shuffles = new byte[3 * steps * STEP];
    fractions = new short[2 * steps * RUN];
    for (int step = 0; step < steps; step++) {
      for (int half = 0; half < 2; half++) {
        int run = Math.min(2 * step + half, last);
        places[3 * step + half] = runs.windows()[run];
        for (int lane = 0; lane < RUN; lane++) {
          int at = (3 * step + half) * STEP + 2 * lane;
          shuffles[at] = (byte) indexes[run * RUN + lane];
          shuffles[at + 1] = (byte) (shuffles[at] + plain.inputBytes());
          fractions[(2 * step + half) * RUN + lane] =
              (short) plain.fractions()[runs.sources()[run * RUN + lane] / pixelBytes];
        }
      }
      places[3 * step + 2] = runs.outputs()[2 * step];
      int firstRun =
          2 * step < last ? runs.outputs()[2 * step + 1] - runs.outputs()[2 * step] : RUN;
      for (int i = 0; i < STEP; i++) {
        shuffles[(3 * step + 2) * STEP + i] =
            (byte) (i < firstRun ? 2 * i : (2 * (i - firstRun) + 1) % STEP);
      }
    }
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(0, WriteMode.OVERSHOOTING);
  }

  @Override
  public void run(KernelRows rows, int y) {
    RowPointer target = rows.target(0);
    MemorySegment to = target.segment();
    byte[] memory = rows.memory();
    int in = rows.in()[0];
    for (int step = 0; step < places.length / 3; step++) {
      // A lane's low byte is the left sample, and its high byte the right.
      var first =
          ByteVector.fromArray(BYTES, shuffles, 3 * step * STEP)
              .selectFrom(ByteVector.fromArray(BYTES, memory, in + places[3 * step]))
              .reinterpretAsShorts();
      var second =
          ByteVector.fromArray(BYTES, shuffles, (3 * step + 1) * STEP)
              .selectFrom(ByteVector.fromArray(BYTES, memory, in + places[3 * step + 1]))
              .reinterpretAsShorts();
      // Interpolate in 256ths, which leaves the result in each lane's high byte.
      first =
          first
              .lanewise(LSHR, 8)
              .sub(first.and(LOW))
              .mul(ShortVector.fromArray(SHORTS, fractions, step * STEP))
              .add(first.lanewise(LSHL, 8))
              .add(bias);
      second =
          second
              .lanewise(LSHR, 8)
              .sub(second.and(LOW))
              .mul(ShortVector.fromArray(SHORTS, fractions, step * STEP + RUN))
              .add(second.lanewise(LSHL, 8))
              .add(bias);
      var both = first.lanewise(LSHR, 8).or(second.and(HIGH)).reinterpretAsBytes();
      var mixed = ByteVector.fromArray(BYTES, shuffles, (3 * step + 2) * STEP).selectFrom(both);
      int x = places[3 * step + 2];
      if (to == null) {
        mixed.intoArray(target.array(), (int) target.at() + x);
      } else {
        mixed.intoMemorySegment(to, target.at() + x, ORDER);
      }
    }
  }
}
