package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Widening;
import java.util.ArrayList;
import java.util.List;

/** Moves channels between 8 bits and the fewer that a format has. */
public final class BitDepth {
  private static final List<PixelChannel> ORDER =
      List.of(PixelChannel.FIRST, PixelChannel.SECOND, PixelChannel.THIRD, PixelChannel.ALPHA);

  private BitDepth() {}

  /** Redoes the expansion to 8 bits by another rule, from the bits that the input format had. */
  public static Picture widen(Picture picture, Widening color, Widening alpha) {
    PixelFormat format = picture.layout().format();
    if (format.family() != ColorFamily.RGB) {
      return picture;
    }
    List<Line> channels = new ArrayList<>();
    for (Line line : picture.channels()) {
      int bits = bits(format, channels.size());
      Widening widening = channels.size() == Picture.ALPHA ? alpha : color;
      channels.add(
          TableLookup.map(line, value -> widen(value >> (Byte.SIZE - bits), bits, widening)));
    }
    return picture.withChannels(channels);
  }

  public static Picture dither(Picture picture, Dither pattern, PixelFormat depth) {
    if (depth.family() != ColorFamily.RGB) {
      throw new IllegalArgumentException(
          "dithering needs the depths of an RGB format, but got " + depth);
    }
    boolean hardware = picture.options().isHardware();
    Picture from = hardware ? picture : Recolor.toRgb(picture);
    List<Line> colors = new ArrayList<>();
    for (Line line : from.colors()) {
      int bits = bits(depth, colors.size());
      if (hardware) {
        colors.add(AddPattern.apply(line, pattern, bits));
      } else {
        Line dithered =
            AddPattern.apply(
                TableLookup.map(line, value -> evenlySpaced(value, bits)), pattern, bits);
        colors.add(
            TableLookup.map(
                dithered, value -> widen(value >> (Byte.SIZE - bits), bits, Widening.REPEAT)));
      }
    }
    return from.withColors(from.family(), colors);
  }

  /**
   * Prepares a value for dithering. The 8-bit values of a narrow channel's levels are unevenly
   * spaced; this maps them to multiples of one step, and interpolates between them.
   */
  private static int evenlySpaced(int value, int bits) {
    int step = 1 << (Byte.SIZE - bits);
    int level = value / step;
    level -= widen(level, bits, Widening.REPEAT) > value ? 1 : 0;
    int below = widen(level, bits, Widening.REPEAT);
    if (below == value) {
      return level * step;
    }
    int gap = widen(level + 1, bits, Widening.REPEAT) - below;
    return level * step + ((value - below) * step + gap / 2) / gap;
  }

  private static int bits(PixelFormat format, int channel) {
    int bits = Packing.of(format.memoryLayout()).getFirst().bits(ORDER.get(channel));
    return bits == 0 ? Byte.SIZE : bits;
  }

  private static int widen(int level, int bits, Widening widening) {
    int value = level << (Byte.SIZE - bits);
    if (widening == Widening.REPEAT) {
      for (int filled = bits; filled < Byte.SIZE; filled *= 2) {
        value |= value >> filled;
      }
    }
    return widening == Widening.ZEROS_BUT_FULL && level == (1 << bits) - 1 ? 255 : value;
  }
}
