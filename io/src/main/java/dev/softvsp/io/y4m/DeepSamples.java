package dev.softvsp.io.y4m;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.stream.Depth;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Rounds a frame of little-endian, low-aligned words to bytes. */
final class DeepSamples {
  private final byte[] levels;

  DeepSamples(FrameLayout layout, int depth) {
    levels = layout.colorSpace().isFullRange() ? Depth.scaleTable((1 << depth) - 1) : shifts(depth);
  }

  /** Limited range grows by powers of two: 235 is 940 in 10 bits, where scaling would give 943. */
  private static byte[] shifts(int depth) {
    int shift = depth - Byte.SIZE;
    byte[] table = new byte[1 << Short.SIZE];
    for (int sample = 0; sample < table.length; sample++) {
      table[sample] = (byte) Math.min(255, (sample + (1 << (shift - 1))) >> shift);
    }
    return table;
  }

  /** Rounds in place, and returns the buffer, whose first half is now the 8-bit frame. */
  ByteBuffer round(ByteBuffer words) {
    words.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < words.limit() / 2; i++) {
      words.put(i, levels[words.getChar(2 * i)]);
    }
    return words;
  }
}
