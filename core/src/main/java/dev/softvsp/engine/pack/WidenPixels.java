package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.List;

/**
 * Unpacks 16-bit pixels of three fields, such as RGB565, into four-byte ones. The lowest field
 * becomes the first byte, and the fourth byte is 0.
 *
 * @param repeats whether a field's top bits fill the rest of its byte, and not zeros
 */
record WidenPixels(int width, BitField first, BitField second, BitField third, boolean repeats)
    implements InPlaceKernel {
  /** Multiplying by this puts a number in both halves of a long. */
  private static final long BOTH_PIXELS = 0x100000001L;

  static boolean suits(Packing packing) {
    // Repeating a field once must fill a byte, and red and blue share one shift.
    int outer = packing.bits(PixelChannel.FIRST);
    return NarrowPixels.suits(packing)
        && outer == packing.bits(PixelChannel.THIRD)
        && Math.min(outer, packing.bits(PixelChannel.SECOND)) >= Byte.SIZE / 2;
  }

  /** Gives R, G and B. */
  static List<Line> apply(Line plane, Packing packing, boolean repeats) {
    BitField red = BitField.of(packing, PixelChannel.FIRST);
    BitField green = BitField.of(packing, PixelChannel.SECOND);
    BitField blue = BitField.of(packing, PixelChannel.THIRD);
    boolean isRedFirst = red.shift() < blue.shift();
    int width = plane.width() / Short.BYTES;
    Kernel kernel =
        new WidenPixels(width, isRedFirst ? red : blue, green, isRedFirst ? blue : red, repeats);
    List<Line> bytes =
        Interleaving.split(Line.computed(kernel, 4 * width, List.of(plane)), 4).subList(0, 3);
    return isRedFirst ? bytes : bytes.reversed();
  }

  @Override
  public void run(KernelRows rows, int y) {

    int count = Math.ceilDiv(width, 2);
    long[] pixels = rows.staging().longs(count);
    widen(rows.input(), rows.in()[0], pixels, count);
    rows.staging().copyLongs(4 * width, rows.target(0));
  }

  /**
   * Widens two pixels in a long. They are built one byte too high, so that every field shifts left.
   */
  private void widen(byte[] memory, int in, long[] pixels, int count) {
    int firstShift = 16 - first.bits() - first.shift();
    int secondShift = 24 - second.bits() - second.shift();
    int thirdShift = 32 - third.bits() - third.shift();
    long firstMask = first.mask() * BOTH_PIXELS;
    long secondMask = second.mask() * BOTH_PIXELS;
    long thirdMask = third.mask() * BOTH_PIXELS;
    int outerBits = first.bits();
    int middleBits = second.bits();
    long outerRest = repeats ? (0xFF >> outerBits) * 0x01000100L * BOTH_PIXELS : 0;
    long middleRest = repeats ? (0xFF >> middleBits) * 0x00010000L * BOTH_PIXELS : 0;
    for (int i = 0; i < count; i++) {
      long two = Swar.get(memory, in + 4 * i) & Swar.EVEN_INT;
      two = (two | (two << Short.SIZE)) & Swar.EVEN_PAIRS;
      long tops =
          ((two & firstMask) << firstShift)
              | ((two & secondMask) << secondShift)
              | ((two & thirdMask) << thirdShift);
      pixels[i] =
          (tops | ((tops >>> outerBits) & outerRest) | ((tops >>> middleBits) & middleRest))
              >>> Byte.SIZE;
    }
  }
}
