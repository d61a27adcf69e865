package dev.softvsp.io.stream;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Rounds samples of more than 8 bits to bytes, in place. */
public final class DeepSamples {
  private static final int ALPHA_BITS = 2;
  private static final int ALPHA_STEP = 85;

  private final SampleCoding coding;
  private final byte[] levels;
  private final boolean alphaFirst;

  /** Every bit that has been set in any word. */
  private int used;

  /** Prepares for frames that have this layout once they are rounded. */
  public DeepSamples(FrameLayout layout, SampleCoding coding) {
    this.coding = coding;
    boolean full = layout.format().family() == ColorFamily.RGB || layout.colorSpace().isFullRange();
    levels = full ? SampleDepth.scaleTable((1 << coding.bits()) - 1) : shifts(coding.bits());
    alphaFirst = "AX".indexOf(layout.format().memoryLayout().charAt(0)) >= 0;
  }

  /**
   * Limited range is converted by a rounding shift: 235 is 940 in 10 bits, where scaling would give
   * 943.
   */
  private static byte[] shifts(int depth) {
    int shift = depth - Byte.SIZE;
    byte[] table = new byte[1 << Short.SIZE];
    for (int sample = 0; sample < table.length; sample++) {
      table[sample] = (byte) Math.min(255, (sample + (1 << (shift - 1))) >> shift);
    }
    return table;
  }

  /** Replaces {@code count} samples at an offset by {@code count} bytes at the same offset. */
  public void round(ByteBuffer memory, int offset, int count) {
    memory.order(coding.storage().isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (coding.storage() == SampleCoding.Storage.PACKED) {
      for (int at = offset; at < offset + count; at += Integer.BYTES) {
        memory.putInt(at, pixel(memory.getInt(at)));
      }
      return;
    }
    int shift = coding.storage().isAtTop() ? Short.SIZE - coding.bits() : 0;
    int seen = 0;
    for (int i = 0; i < count; i++) {
      int word = memory.getChar(offset + Short.BYTES * i);
      seen |= word;
      memory.put(offset + i, levels[word >> shift]);
    }
    used |= seen;
  }

  private int pixel(int word) {
    int bits = coding.bits();
    int alpha = ALPHA_STEP * (alphaFirst ? word & ((1 << ALPHA_BITS) - 1) : word >>> (3 * bits));
    int fields = alphaFirst ? word >>> ALPHA_BITS : word;
    int colors = 0;
    for (int i = 0; i < 3; i++) {
      colors |= (levels[(fields >> (i * bits)) & ((1 << bits) - 1)] & 0xFF) << (i * Byte.SIZE);
    }
    return alphaFirst ? (colors << Byte.SIZE) | alpha : colors | (alpha << (3 * Byte.SIZE));
  }

  /**
   * Returns a warning if the words so far seem to be MSB-aligned where LSB-aligned was named, or
   * the reverse.
   */
  public Optional<String> alignmentWarning() {
    int bits = coding.bits();
    boolean fitsLowBits = used >> bits == 0;
    if (!coding.storage().isAtTop() && !fitsLowBits) {
      return Optional.of(
          "samples pass "
              + bits
              + " bits and are clipped; they may be deeper, or in the top bits as P010's are");
    }
    if (coding.storage().isAtTop() && fitsLowBits && used % (1 << (Short.SIZE - bits)) != 0) {
      return Optional.of(
          "the samples seem to be in the low bits, as yuv420p10le's are, not the top bits");
    }
    return Optional.empty();
  }
}
