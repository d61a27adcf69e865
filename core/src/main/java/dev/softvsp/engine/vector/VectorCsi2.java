package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.HIGH;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.raw.Csi2;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/**
 * Shuffles each sample's two bytes into a 16-bit lane, then shifts its low bits up by multiplying.
 */
final class VectorCsi2 implements Kernel {
  private final int samples;
  private final int bytesPerVector;
  private final short mask;
  private final byte[] pairs;
  private final short[] factors = new short[SHORTS.length()];

  VectorCsi2(Csi2.Unpack plain) {
    Csi2 packing = plain.packing();
    samples = plain.samples();
    bytesPerVector = packing.highByteOf(SHORTS.length());
    mask = (short) ((0xFF00 >> packing.lowBits()) & 0xFF);
    pairs = Lanes.table(1, i -> i % 2 == 0 ? packing.lowByteOf(i / 2) : packing.highByteOf(i / 2));
    for (int i = 0; i < factors.length; i++) {
      factors[i] = (short) (1 << (Byte.SIZE - packing.lowBits() - packing.shiftOf(i)));
    }
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.memory();
    var select = ByteVector.fromArray(BYTES, pairs, 0);
    var factor = ShortVector.fromArray(SHORTS, factors, 0);
    int in = rows.in()[0];
    for (int x = 0; x < 2 * samples; x += STEP, in += bytesPerVector) {
      var words = select.selectFrom(ByteVector.fromArray(BYTES, memory, in)).reinterpretAsShorts();
      words
          .mul(factor)
          .and(mask)
          .or(words.and(HIGH))
          .reinterpretAsBytes()
          .intoArray(memory, rows.out()[0] + x);
    }
  }
}
