package dev.softvsp.engine.blend;

import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.ChannelMath;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.RasterOp;
import java.util.ArrayList;
import java.util.List;

/** Changes the pixels that a mask or a colour picks out. A mask is a line of 0 and 255. */
public final class Keying {
  private Keying() {}

  /** Marks the pixels whose three channels are the colour's. */
  public static Line matches(Picture picture, int color) {
    List<Line> colors = picture.colors();
    Line mask =
        Bitwise.apply(
            RasterOp.AND, matches(colors.get(0), color, 0), matches(colors.get(1), color, 1));
    return Bitwise.apply(RasterOp.AND, mask, matches(colors.get(2), color, 2));
  }

  private static Line matches(Line line, int color, int channel) {
    return TableLookup.map(line, value -> value == ChannelMath.of(color, channel) ? 255 : 0);
  }

  public static Picture raster(Picture picture, RasterOp op, Line mask, int ifZero, int otherwise) {
    List<Line> channels = new ArrayList<>();
    for (Line line : picture.channels()) {
      int channel = channels.size();
      Line source =
          TableLookup.map(mask, value -> ChannelMath.of(value == 0 ? ifZero : otherwise, channel));
      channels.add(Bitwise.apply(op, line, source));
    }
    return picture.withChannels(channels);
  }

  public static Picture key(Picture picture, ColorKey key) {
    return switch (key) {
      case ColorKey.Transparent(int color) ->
          picture.withAlpha(
              set(picture.alpha(), keyed(picture, color), ChannelMath.of(color, Picture.ALPHA)));
      case ColorKey.DarkLuma(int threshold, int alpha) ->
          picture.withAlpha(
              set(
                  picture.alpha(),
                  TableLookup.map(picture.luma(), y -> y <= threshold ? 255 : 0),
                  alpha));
      case ColorKey.Replace(int color, int replacement) -> {
        Line mask = keyed(picture, color);
        List<Line> channels = new ArrayList<>();
        for (Line line : picture.channels()) {
          channels.add(set(line, mask, ChannelMath.of(replacement, channels.size())));
        }
        yield picture.withChannels(channels);
      }
    };
  }

  private static Line keyed(Picture picture, int color) {
    return picture.family() == ColorFamily.YCBCR
        ? matches(picture.luma(), color, 1)
        : matches(picture, color);
  }

  private static Line set(Line line, Line mask, int value) {
    Line cleared = Bitwise.apply(RasterOp.AND_INVERTED, line, mask);
    return Bitwise.apply(RasterOp.OR, cleared, TableLookup.map(mask, marked -> marked & value));
  }
}
