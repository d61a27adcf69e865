package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.color.RgbPixels;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.List;

/**
 * Packs four-byte pixels into 16-bit ones of three fields, such as RGB565, without splitting them
 * into planes. Each field takes one of a pixel's first three bytes.
 */
record NarrowPixels(int width, Quantiser first, Quantiser second, Quantiser third)
    implements InPlaceKernel {
  /** Makes a field from the top bits of a byte's product with a factor, plus a bias. */
  record Quantiser(int factor, int biases, int shift, int masks) {
    /** If it {@code rounds}, a byte gets the nearest level, and otherwise its own top bits. */
    static Quantiser of(BitField field, boolean rounds) {
      int dropped = Short.SIZE - field.bits();
      int top = (1 << field.bits()) - 1;
      int factor = rounds ? (int) Math.round((double) (top << dropped) / 255) : 256;
      // The least bias with which no byte rounds to too low a level. None then rounds too high.
      int bias = 0;
      for (int value = 0; rounds && value < 256; value++) {
        bias = Math.max(bias, (((value * top + 127) / 255) << dropped) - value * factor);
      }
      return new Quantiser(
          factor,
          bias * Swar.BOTH_FIELDS,
          dropped - field.shift(),
          field.mask() * Swar.BOTH_FIELDS);
    }

    /** Quantises the low byte of each 16-bit half, and moves it to the field's place there. */
    private int of(int samples) {
      return ((Swar.even(samples) * factor + biases) >>> shift) & masks;
    }
  }

  static boolean suits(Packing packing) {
    return packing.bytes() == Short.BYTES
        && packing.littleEndian()
        && !packing.has(PixelChannel.ALPHA);
  }

  static Line apply(List<Line> rgb, Packing packing, boolean rounds) {
    RgbPixels pixels = RgbPixels.of(rgb);
    Quantiser red = Quantiser.of(BitField.of(packing, PixelChannel.FIRST), rounds);
    Quantiser green = Quantiser.of(BitField.of(packing, PixelChannel.SECOND), rounds);
    Quantiser blue = Quantiser.of(BitField.of(packing, PixelChannel.THIRD), rounds);
    Kernel kernel =
        pixels.isRedFirst()
            ? new NarrowPixels(pixels.width(), red, green, blue)
            : new NarrowPixels(pixels.width(), blue, green, red);

    return Line.computed(kernel, Short.BYTES * pixels.width(), List.of(pixels.line()));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = Math.ceilDiv(width, 2);
    int[] words = rows.staging().ints(0, count);
    int[] backs = rows.staging().ints(1, count);
    pair(rows.input(), rows.in()[0], words, count);
    pair(rows.input(), rows.in()[0] + 2, backs, count);
    narrow(words, backs, count);

    rows.staging().copyInts(Short.BYTES * width, rows.target(0));
  }

  /** Puts two bytes of each of two pixels in an int. */
  private static void pair(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.lowPairs(Swar.getLong(memory, in + 8 * i));
    }
  }

  /** Packs two pixels into each of {@code fronts}, from their first two bytes and their third. */
  private void narrow(int[] fronts, int[] backs, int count) {
    for (int i = 0; i < count; i++) {
      fronts[i] = first.of(fronts[i]) | second.of(fronts[i] >>> Byte.SIZE) | third.of(backs[i]);
    }
  }
}
