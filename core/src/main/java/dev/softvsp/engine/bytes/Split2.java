package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.List;

/**
 * De-interleaves a row into its even elements and its odd ones.
 *
 * @param width the bytes in each output
 * @param elementBytes 1, 2 or 4
 */
public record Split2(int width, int elementBytes) implements InPlaceKernel {
  /** Gives a line's even elements, and its odd ones. */
  public static List<Line> apply(Line line, int elementBytes) {
    int width = line.width() / 2;
    return new Stage.Compute(new Split2(width, elementBytes), List.of(line), width, width)
        .outputs();
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    for (int part = 0; part < 2; part++) {
      if (rows.wanted()[part]) {
        int in = rows.in()[0] + part * elementBytes;
        switch (elementBytes) {
          case 1 -> evenBytes(rows.input(), in, out, count);
          case 2 -> evenPairs(rows.input(), in, out, count);
          default -> evenInts(rows.input(), in, out, count);
        }
        rows.staging().copyInts(width, rows.target(part));
      }
    }
  }

  // Narrowing a long to an int is the one move between lanes that the JIT vectorises.

  private static void evenBytes(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.lowBytes(Swar.getLong(memory, in + 8 * i));
    }
  }

  private static void evenPairs(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.lowPairs(Swar.getLong(memory, in + 8 * i));
    }
  }

  private static void evenInts(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = (int) Swar.getLong(memory, in + 8 * i);
    }
  }
}
