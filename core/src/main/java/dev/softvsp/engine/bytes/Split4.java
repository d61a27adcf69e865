package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.Staging;
import dev.softvsp.engine.graph.WriteMode;

/** De-interleaves {@code width} four-byte pixels into four rows, one for each byte. */
public record Split4(int width) implements InPlaceKernel {
  @Override
  public WriteMode writing() {
    return WriteMode.inSteps(width, Integer.BYTES);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    Staging staging = rows.staging();
    int[] first = staging.ints(0, count);
    int[] second = staging.ints(1, count);
    int[] third = staging.ints(2, count);
    int[] fourth = staging.ints(3, count);
    deinterleave(rows.input(), rows.in()[0], first, second, third, fourth, count);
    for (int part = 0; part < Integer.BYTES; part++) {
      if (rows.wanted()[part]) {
        RowPointer out = rows.target(part);
        collect(first, second, third, fourth, Byte.SIZE * part, out.array(), (int) out.at(), count);
      }
    }
  }

  /** Puts pixel {@code 4 * i + k} at index {@code i} of the {@code k}th array. */
  private static void deinterleave(
      byte[] memory, int in, int[] first, int[] second, int[] third, int[] fourth, int count) {
    for (int i = 0; i < count; i++) {
      first[i] = Swar.get(memory, in + 16 * i);
      second[i] = Swar.get(memory, in + 16 * i + 4);
      third[i] = Swar.get(memory, in + 16 * i + 8);
      fourth[i] = Swar.get(memory, in + 16 * i + 12);
    }
  }

  private static void collect(
      int[] first,
      int[] second,
      int[] third,
      int[] fourth,
      int shift,
      byte[] memory,
      int out,
      int count) {
    for (int i = 0; i < count; i++) {
      Swar.set(
          memory,
          out + 4 * i,
          ((first[i] >>> shift) & 0xFF)
              | (((second[i] >>> shift) & 0xFF) << 8)
              | (((third[i] >>> shift) & 0xFF) << 16)
              | ((fourth[i] >>> shift) << 24));
    }
  }
}
