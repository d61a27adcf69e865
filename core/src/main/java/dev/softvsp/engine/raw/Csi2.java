package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Rows;

/** MIPI CSI-2 packing: the high bytes of a few samples, then one byte of their low bits. */
public record Csi2(int lowBits) {
  /** The samples in a group. */
  public int samples() {
    return Byte.SIZE / lowBits;
  }

  public int highByteOf(int sample) {
    return sample + sample / samples();
  }

  public int lowByteOf(int sample) {
    return (sample / samples() + 1) * (samples() + 1) - 1;
  }

  public int shiftOf(int sample) {
    return sample % samples() * lowBits;
  }

  /** Gives full-scale words. */
  public record Unpack(Csi2 packing, int samples) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      byte[] memory = rows.memory();
      int group = packing.samples();
      int in = rows.in()[0];
      for (int x = 0; x < samples; x += group, in += group + 1) {
        for (int i = 0; i < group; i++) {
          int out = rows.out()[0] + 2 * (x + i);
          memory[out] =
              (byte) (memory[in + group] >> (i * packing.lowBits) << (Byte.SIZE - packing.lowBits));
          memory[out + 1] = memory[in + i];
        }
      }
    }
  }

  /** Takes words whose samples are in their low bits. */
  record Pack(Csi2 packing, int samples) implements Kernel {
    @Override
    public void run(Rows rows, int y) {
      byte[] memory = rows.memory();
      int group = packing.samples();
      int out = rows.out()[0];
      for (int x = 0; x < samples; x += group, out += group + 1) {
        int lows = 0;
        for (int i = 0; i < group; i++) {
          int sample = Words.get(memory, rows.in()[0], x + i);
          memory[out + i] = (byte) (sample >> packing.lowBits);
          lows |= (sample & ((1 << packing.lowBits) - 1)) << (i * packing.lowBits);
        }
        memory[out + group] = (byte) lows;
      }
    }
  }
}
