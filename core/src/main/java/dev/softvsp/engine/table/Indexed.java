package dev.softvsp.engine.table;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.ChannelMath;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.frame.ColorFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Operations in which a sample is an index. */
public final class Indexed {
  private static final int ENTRIES = 256;

  private Indexed() {}

  /** Applies a 1D LUT of 256 packed colours: each channel is looked up in its own byte of them. */
  public static Picture curves(Picture picture, int[] words) {
    Picture from =
        picture.options().isHardware()
            ? picture.onGrid(Subsampling.NONE)
            : picture.withChromaScaled();
    IntFunction<IntUnaryOperator> curve = channel -> value -> ChannelMath.of(words[value], channel);
    Chroma chroma = from.chroma();
    return from.withLines(
        TableLookup.map(from.luma(), curve.apply(1)),
        chroma.withLines(
            TableLookup.map(chroma.cr(), curve.apply(0)),
            TableLookup.map(chroma.cb(), curve.apply(2))),
        from.alpha());
  }

  public static Picture palette(Picture grey, ColorFamily family, int[] colors) {
    if (colors.length > ENTRIES) {
      throw new IllegalArgumentException(
          "a palette has at most 256 colours, but got " + colors.length);
    }
    Line indexes = ChannelMath.plane("picture of indexes", grey, grey);
    int[] all = Arrays.copyOf(colors, ENTRIES);
    List<Line> channels =
        IntStream.rangeClosed(0, Picture.ALPHA)
            .mapToObj(
                channel -> TableLookup.map(indexes, index -> ChannelMath.of(all[index], channel)))
            .toList();
    return Picture.solid(family, grey.width(), grey.height(), 0, grey.options())
        .withChannels(channels);
  }

  /** Gives each bit of a grey picture a pixel, top bit first. */
  public static Picture bits(Picture grey, int width) {
    Line bytes = ChannelMath.plane("picture of bits", grey, grey);
    if (width < 1 || width > Byte.SIZE * bytes.width()) {
      throw new IllegalArgumentException(
          "rows of " + bytes.width() + " bytes cannot hold " + width + " bits");
    }
    List<Line> halves = new ArrayList<>();
    for (int top : new int[] {0x80, 0x40}) {
      halves.add(
          Interleaving.merge(
              IntStream.of(top, top >> 2, top >> 4, top >> 6)
                  .mapToObj(bit -> TableLookup.map(bytes, value -> (value & bit) == 0 ? 0 : 255))
                  .toList()));
    }
    return grey.grey(Interleaving.merge(halves).columns(0, width));
  }
}
