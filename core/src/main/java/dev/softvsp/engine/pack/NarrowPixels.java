package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.color.RgbPixels;
import dev.softvsp.engine.graph.InFrames;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.frame.packing.Channel;
import dev.softvsp.frame.packing.Packing;
import java.util.Arrays;
import java.util.List;

/**
 * Packs four-byte pixels into 16-bit ones of three fields, such as RGB565, without splitting them
 * into planes. Each field takes one of a pixel's first three bytes.
 *
 * @param rounds whether a field gets the nearest level, and not the byte's top bits
 */
record NarrowPixels(int width, Field first, Field second, Field third, boolean rounds)
    implements InFrames {
  /** Where a colour lies in the 16 bits. */
  record Field(int shift, int bits) {
    static Field of(Packing packing, Channel channel) {
      int[] positions = packing.positions(channel);
      return new Field(positions[positions.length - 1], positions.length);
    }
  }

  static boolean suits(Packing packing) {
    return packing.bytes() == Short.BYTES && packing.littleEndian() && !packing.has(Channel.ALPHA);
  }

  static Line apply(List<Line> rgb, Packing packing, boolean rounds) {
    RgbPixels pixels = RgbPixels.of(rgb);
    Field red = Field.of(packing, Channel.FIRST);
    Field green = Field.of(packing, Channel.SECOND);
    Field blue = Field.of(packing, Channel.THIRD);
    Kernel kernel =
        pixels.isRedFirst()
            ? new NarrowPixels(pixels.width(), red, green, blue, rounds)
            : new NarrowPixels(pixels.width(), blue, green, red, rounds);
    return Line.computed(kernel, Short.BYTES * pixels.width(), List.of(pixels.line()));
  }

  @Override
  public void run(Rows rows, int y) {
    int count = Math.ceilDiv(width, 2);
    int[] words = rows.staging().ints(0, count);
    int[] front = rows.staging().ints(1, count);
    int[] back = rows.staging().ints(2, count);
    pair(rows.input(), rows.in()[0], front, count);
    pair(rows.input(), rows.in()[0] + 2, back, count);
    Arrays.fill(words, 0, count, 0);
    narrow(front, 0, first, words, count);
    narrow(front, Byte.SIZE, second, words, count);
    narrow(back, 0, third, words, count);
    rows.staging().copyInts(Short.BYTES * width, rows.target(0));
  }

  /** Puts two bytes of each of two pixels in an int. */
  private static void pair(byte[] memory, int in, int[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Swar.lowPairs(Swar.getLong(memory, in + 8 * i));
    }
  }

  private void narrow(int[] pairs, int shift, Field field, int[] words, int count) {
    // Rounding is the product with the top level over 255; truncating, with one more over 256.
    int factor = (1 << field.bits) - (rounds ? 1 : 0);
    int half = rounds ? 128 * Swar.BOTH_FIELDS : 0;
    int correction = rounds ? Swar.EVEN : 0;
    for (int i = 0; i < count; i++) {
      int product = Swar.even(pairs[i] >>> shift) * factor + half;
      words[i] |= Swar.odd(product + ((product >>> 8) & correction)) << field.shift;
    }
  }
}
