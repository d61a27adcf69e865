package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.scale.MixColumns;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Gathers each output's two samples into one 16-bit lane: even outputs, then odd ones. */
final class VectorMixColumns implements Kernel {
  private final Blocks blocks;
  private final short bias;

  /** For each run, a vector for its even outputs and one for its odd. */
  private final byte[] pairs;

  private final short[] fractions;

  VectorMixColumns(MixColumns twin) {
    blocks = Blocks.of(twin.first(), STEP, 2 * STEP - twin.pixelBytes());
    bias = (short) twin.bias();
    int[] indexes = blocks.indexes(twin.first());
    pairs = new byte[2 * indexes.length];
    fractions = new short[indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      int lane = i / STEP * STEP + i % 2 * (STEP / 2) + i % STEP / 2;
      pairs[2 * lane] = (byte) indexes[i];
      pairs[2 * lane + 1] = (byte) (indexes[i] + twin.pixelBytes());
      fractions[lane] = (short) twin.fractions()[blocks.sources()[i]];
    }
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] windows = blocks.windows();
    int[] outputs = blocks.outputs();
    int in = rows.in()[0];
    int out = rows.out()[0];
    for (int b = 0; b < windows.length; b++) {
      var left = ByteVector.fromArray(BYTES, memory, in + windows[b]);
      var right = ByteVector.fromArray(BYTES, memory, in + windows[b] + STEP);
      var even =
          ByteVector.fromArray(BYTES, pairs, 2 * b * STEP)
              .selectFrom(left, right)
              .reinterpretAsShorts();
      var odd =
          ByteVector.fromArray(BYTES, pairs, 2 * b * STEP + STEP)
              .selectFrom(left, right)
              .reinterpretAsShorts();
      even =
          even.lanewise(LSHR, 8)
              .sub(even.and(LOW))
              .mul(ShortVector.fromArray(SHORTS, fractions, b * STEP))
              .add(even.lanewise(LSHL, 8))
              .add(bias);
      odd =
          odd.lanewise(LSHR, 8)
              .sub(odd.and(LOW))
              .mul(ShortVector.fromArray(SHORTS, fractions, b * STEP + STEP / 2))
              .add(odd.lanewise(LSHL, 8))
              .add(bias);
      even.lanewise(LSHR, 8)
          .or(odd.and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, out + outputs[b]);
    }
  }
}
