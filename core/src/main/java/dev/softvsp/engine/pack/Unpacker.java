package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.MoveBits;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.picture.Chroma;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.PictureOptions;
import dev.softvsp.engine.picture.Subsampling;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans the conversion of the planes of any {@code PixelFormat} to a picture. */
public final class Unpacker {
  private static final int NEUTRAL_CHROMA = 128;

  private final PictureOptions options;
  private final Map<PixelChannel, Line> channels = new EnumMap<>(PixelChannel.class);

  private Unpacker(PictureOptions options) {
    this.options = options;
  }

  public static Picture unpack(FrameInput input, PictureOptions options) {
    Unpacker unpacker = new Unpacker(options);
    List<Packing> planes = Packing.of(input.layout().format().memoryLayout());
    for (int p = 0; p < planes.size(); p++) {
      unpacker.add(new Stage.Read(input, p).output(0), planes.get(p));
    }
    return unpacker.picture(input.layout());
  }

  private void add(Line plane, Packing packing) {
    if (PixelGroups.isDeepRgb(packing)) {
      add(Pick.columns(plane, plane.width() / 2, x -> 2 * x + 1), PixelGroups.RGB);
      return;
    }
    if (WidenPixels.suits(packing)) {
      List<Line> colors = WidenPixels.apply(plane, packing, !options.isHardware());
      channels.putAll(
          Map.of(
              PixelChannel.FIRST,
              colors.get(0),
              PixelChannel.SECOND,
              colors.get(1),
              PixelChannel.THIRD,
              colors.get(2)));
      return;
    }
    List<Line> bytes = PixelGroups.split(plane, packing);
    for (PixelChannel channel : PixelChannel.values()) {
      if (channel != PixelChannel.UNUSED && packing.has(channel)) {
        channels.put(
            channel,
            packing.bytewise()
                ? wholeBytes(bytes, packing, channel)
                : field(bytes, packing, channel));
      }
    }
  }

  private static Line wholeBytes(List<Line> bytes, Packing packing, PixelChannel channel) {
    List<Line> own = new ArrayList<>();
    for (int i = 0; i < bytes.size(); i++) {
      if (packing.fields().get(i).channel() == channel) {
        own.add(bytes.get(i));
      }
    }
    return Interleaving.merge(own);
  }

  private Line field(List<Line> bytes, Packing packing, PixelChannel channel) {
    int[] positions = packing.positions(channel);
    boolean repeat = channel == PixelChannel.ALPHA || !options.isHardware();
    MoveBits.@Nullable Bit[] bits = new MoveBits.Bit[Byte.SIZE];
    for (int i = 0; i < (repeat ? Byte.SIZE : positions.length); i++) {
      int position = positions[i % positions.length];
      bits[Byte.SIZE - 1 - i] =
          new MoveBits.Bit(bytes.get(PixelGroups.byteOf(position, packing)), position % Byte.SIZE);
    }
    return MoveBits.gather(bits, bytes.getFirst().width(), bytes.getFirst().height());
  }

  private Picture picture(FrameLayout layout) {
    int width = layout.width();
    int height = layout.height();
    Line luma = Objects.requireNonNull(channels.get(PixelChannel.SECOND));
    Line lower = channels.get(PixelChannel.LOWER_LUMA);
    if (lower != null) {
      luma =
          Line.choose(
              y -> y % 2 == 0,
              luma.selectRows(height, y -> y / 2),
              lower.selectRows(height, y -> y / 2));
    }
    Line neutral = Line.constant(NEUTRAL_CHROMA, width, height);
    Chroma chroma =
        Chroma.of(
            channels.getOrDefault(PixelChannel.FIRST, neutral),
            channels.getOrDefault(PixelChannel.THIRD, neutral),
            Subsampling.of(layout));
    Line alpha =
        channels.getOrDefault(PixelChannel.ALPHA, Line.constant(Picture.OPAQUE, width, height));
    ColorFamily family = layout.format().family();
    boolean premultiplied =
        layout.isPremultiplied() && family == ColorFamily.RGB && layout.format().hasAlpha();
    return new Picture(
        layout.withPremultiplied(premultiplied),
        family,
        options,
        luma.columns(0, width),
        chroma,
        alpha);
  }
}
