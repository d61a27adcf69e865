package dev.softvsp.engine.pack;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;

/**
 * Turns each byte into a little-endian float, {@code (byte / 255 - mean) / deviation}.
 *
 * @param tables for each interleaved channel, the bits of the float for each byte
 */
public record ToFloats(int count, int[][] tables) implements InPlaceKernel {
  private static final int LEVELS = 256;

  /** Converts a line that interleaves as many channels as there are means. */
  public static Line apply(Line samples, double[] means, double[] deviations) {
    int[][] tables = new int[means.length][LEVELS];
    for (int channel = 0; channel < means.length; channel++) {
      for (int level = 0; level < LEVELS; level++) {
        double value = (level / 255.0 - means[channel]) / deviations[channel];
        tables[channel][level] = Float.floatToRawIntBits((float) value);
      }
    }
    int count = samples.width();
    return Line.computed(new ToFloats(count, tables), Float.BYTES * count, List.of(samples));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int[] out = rows.staging().ints(0, count);
    byte[] memory = rows.input();
    int in = rows.in()[0];
    if (tables.length == 1) {
      convertPlane(memory, in, tables[0], out);
    } else {
      convertPixels(memory, in, out);
    }
    rows.staging().copyInts(Float.BYTES * count, rows.target(0));
  }

  private void convertPlane(byte[] memory, int in, int[] table, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = table[memory[in + i] & 0xFF];
    }
  }

  private void convertPixels(byte[] memory, int in, int[] out) {
    int[] first = tables[0];
    int[] second = tables[1];
    int[] third = tables[2];
    for (int i = 0; i < count; i += 3) {
      out[i] = first[memory[in + i] & 0xFF];
      out[i + 1] = second[memory[in + i + 1] & 0xFF];
      out[i + 2] = third[memory[in + i + 2] & 0xFF];
    }
  }
}
