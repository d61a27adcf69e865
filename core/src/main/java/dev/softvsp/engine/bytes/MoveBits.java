package dev.softvsp.engine.bytes;

import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds each byte from bits of several: input {@code i} is shifted left by {@code shifts[i]}
 * (right if negative) and masked by {@code masks[i]}, and the results are ORed.
 */
public record MoveBits(int width, int[] shifts, int[] masks) implements InPlaceKernel {
  /** One bit of a line; bit 0 is the lowest. */
  public record Bit(Line line, int position) {}

  /** Gives a line whose bit {@code i} is {@code bits[i]}, or 0 where that is null. */
  public static Line gather(@Nullable Bit[] bits, int width, int height) {
    List<Line> inputs = new ArrayList<>();
    int[] shifts = new int[Byte.SIZE];
    int[] masks = new int[Byte.SIZE];
    for (int position = 0; position < Byte.SIZE; position++) {
      Bit bit = bits[position];
      if (bit != null) {
        int shift = position - bit.position();
        int term = inputs.size() - 1;
        if (term < 0 || shifts[term] != shift || !inputs.get(term).equals(bit.line())) {
          inputs.add(bit.line());
          shifts[++term] = shift;
        }
        masks[term] |= 1 << position;
      }
    }
    int terms = inputs.size();
    if (terms == 0) {
      return Line.constant(0, width, height);
    }
    if (masks[0] == 0xFF) {
      return inputs.getFirst();
    }
    Kernel kernel = new MoveBits(width, Arrays.copyOf(shifts, terms), Arrays.copyOf(masks, terms));
    return Line.computed(kernel, width, inputs);
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Swar.intsIn(width);
    int[] out = rows.staging().ints(0, count);
    move(rows.input(), rows.in(), out, count);
    rows.staging().copyInts(width, rows.target(0));
  }

  private void move(byte[] memory, int[] in, int[] out, int count) {
    for (int term = 0; term < shifts.length; term++) {
      // Bits that cross into a neighbouring byte are outside the mask.
      int at = in[term];
      int left = Math.max(0, shifts[term]);
      int right = Math.max(0, -shifts[term]);
      int mask = masks[term] * Swar.ALL_BYTES;
      int kept = term == 0 ? 0 : -1;
      for (int i = 0; i < count; i++) {
        out[i] = (out[i] & kept) | ((Swar.get(memory, at + 4 * i) << left >>> right) & mask);
      }
    }
  }
}
