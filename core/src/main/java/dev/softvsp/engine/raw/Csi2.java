package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.Words;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;

/** MIPI CSI-2 packing: the high bytes of a few samples, then their low bits. */
public record Csi2(int lowBits) {
  /** Copies a byte into four words, shifted so that each has its own two bits in bits 6 and 7. */
  private static final long SPREAD_LOW_BITS = 0x0001_0004_0010_0040L;

  /** Where four words hold the low bits of 10-bit samples. */
  private static final long LOW_BITS_OF_10 = 0x00C0_00C0_00C0_00C0L;

  /** The same for 14-bit samples. */
  private static final long LOW_BITS_OF_14 = 0x00FC_00FC_00FC_00FCL;

  /** The samples in a group. */
  public int samples() {
    return lowBits == 4 ? 2 : 4;
  }

  /** The bytes in a group. */
  int bytes() {
    return samples() * (Byte.SIZE + lowBits) / Byte.SIZE;
  }

  Kernel unpack(int samples) {
    return lowBits == 6 ? new Unpack14(samples) : new Unpack(this, samples);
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

  /** Gives full-scale words, where a group's low bits fill one byte. */
  public record Unpack(Csi2 packing, int samples) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      if (packing.lowBits == 2) {
        unpackFours(rows.memory(), rows.in()[0], rows.out()[0]);
      } else {
        unpackTwos(rows.memory(), rows.in()[0], rows.out()[0]);
      }
    }

    private void unpackFours(byte[] memory, int in, int out) {
      for (int group = 0; group < samples / 4; group++) {
        long highs = fourHighBytes(memory, in + 5 * group);
        // The product has a copy of the byte for each sample, shifted to put its bits on top.
        long lows = (memory[in + 5 * group + 4] & 0xFF) * SPREAD_LOW_BITS;
        Swar.setLong(memory, out + 8 * group, highs | (lows & LOW_BITS_OF_10));
      }
    }

    private void unpackTwos(byte[] memory, int in, int out) {
      for (int group = 0; group < samples / 2; group++) {
        int bytes = Swar.get(memory, in + 3 * group);
        int highs = ((bytes & 0xFF) << 8) | ((bytes & 0xFF00) << 16);
        Swar.set(memory, out + 4 * group, highs | ((bytes >>> 12) & 0xF0) | (bytes & 0xF00000));
      }
    }
  }

  /** Gives full-scale words of 14-bit samples, whose low bits straddle bytes. */
  record Unpack14(int samples) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      byte[] memory = rows.memory();
      int in = rows.in()[0];
      int out = rows.out()[0];
      for (int group = 0; group < samples / 4; group++) {
        long lows = (Swar.get(memory, in + 7 * group + 3) & Swar.EVEN_INT) >>> Byte.SIZE;
        lows = (lows & 0xFFF) | ((lows >>> 12) << 32);
        lows = ((lows << 2) | (lows << 12)) & LOW_BITS_OF_14;
        Swar.setLong(memory, out + 8 * group, fourHighBytes(memory, in + 7 * group) | lows);
      }
    }
  }

  /** Spreads four bytes over the tops of four words. */
  private static long fourHighBytes(byte[] memory, int at) {
    long highs = Swar.get(memory, at) & Swar.EVEN_INT;
    highs = (highs | (highs << 16)) & Swar.EVEN_PAIRS;
    return ((highs | (highs << 8)) & Swar.EVEN_BYTES) << 8;
  }

  /** Takes words whose samples are in their low bits. */
  record Pack(Csi2 packing, int samples) implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      byte[] memory = rows.memory();
      int group = packing.samples();
      int bytes = packing.bytes();
      int out = rows.out()[0];
      for (int x = 0; x < samples; x += group, out += bytes) {
        int lows = 0;
        for (int i = 0; i < group; i++) {
          int sample = Words.get(memory, rows.in()[0], x + i);
          memory[out + i] = (byte) (sample >> packing.lowBits);
          lows |= (sample & ((1 << packing.lowBits) - 1)) << (i * packing.lowBits);
        }
        for (int i = group; i < bytes; i++, lows >>= Byte.SIZE) {
          memory[out + i] = (byte) lows;
        }
      }
    }
  }
}
