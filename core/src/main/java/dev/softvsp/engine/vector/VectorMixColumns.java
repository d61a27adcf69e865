package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import dev.softvsp.engine.scale.MixColumns;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Gathers each output's two samples into one 16-bit lane: even outputs, then odd ones. */
final class VectorMixColumns implements Streaming {
  private final Blocks blocks;
  private final int width;
  private final short bias;

  /** For each run, a vector for its even outputs and one for its odd. */
  private final byte[] pairs;

  private final short[] fractions;

  VectorMixColumns(MixColumns twin) {
    blocks = Blocks.of(twin.first(), STEP, 2 * STEP - twin.pixelBytes());
    width = twin.first().length;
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
  public InPlace inPlace() {
    return Lanes.inPlace(width - blocks.outputs()[blocks.outputs().length - 1], 0, true);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int[] windows = blocks.windows();
    int[] outputs = blocks.outputs();
    int in = rows.in()[0];
    Port target = rows.target();
    MemorySegment to = target.segment();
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
      var mixed = even.lanewise(LSHR, 8).or(odd.and(HIGH)).reinterpretAsBytes();
      if (to == null) {
        mixed.intoArray(target.array(), (int) target.at() + outputs[b]);
      } else {
        mixed.intoMemorySegment(to, target.at() + outputs[b], ORDER);
      }
    }
  }
}
