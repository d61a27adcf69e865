package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.MoveBits;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.Recolor;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans the conversion of a picture to the planes of any {@code PixelFormat}. */
public final class Packer {
  private final Picture picture;

  private Packer(Picture picture) {
    this.picture = picture;
  }

  /** Gives the bytes of each plane. */
  public static List<Line> pack(Picture picture, FrameLayout layout) {
    Packer packer = new Packer(Recolor.toMatch(picture, layout));
    List<Line> planes = new ArrayList<>();
    for (Packing packing : Packing.of(layout.format().memoryLayout())) {
      planes.add(packer.plane(packing));
    }
    return planes;
  }

  private Line plane(Packing packing) {
    if (PixelGroups.isDeepRgb(packing)) {
      Line bytes = plane(PixelGroups.RGB);
      return Interleaving.merge(List.of(bytes, bytes));
    }
    if (NarrowPixels.suits(packing)) {
      return NarrowPixels.apply(picture.colors(), packing, !picture.options().isHardware());
    }
    return PixelGroups.merge(packing.bytewise() ? wholeBytes(packing) : fields(packing), packing);
  }

  private List<Line> wholeBytes(Packing packing) {
    Map<PixelChannel, Iterator<Line>> parts = new EnumMap<>(PixelChannel.class);
    List<Line> bytes = new ArrayList<>();
    for (Packing.Field field : packing.fields()) {
      bytes.add(parts.computeIfAbsent(field.channel(), c -> parts(c, packing).iterator()).next());
    }
    return bytes;
  }

  /** A line for each byte that a channel has in the group. */
  private List<Line> parts(PixelChannel channel, Packing packing) {
    Line line = line(channel);
    if (packing.bits(channel) == Byte.SIZE) {
      return List.of(line);
    }
    if (packing.has(PixelChannel.LOWER_LUMA)) {
      int row = channel == PixelChannel.LOWER_LUMA ? 1 : 0;
      line = line.selectRows(Math.ceilDiv(line.height(), 2), y -> 2 * y + row);
    }
    // An odd width repeats its last pixel to fill the group.
    return Interleaving.split(Pick.columns(line, 2 * Math.ceilDiv(line.width(), 2), x -> x), 2);
  }

  private List<Line> fields(Packing packing) {
    MoveBits.@Nullable Bit[][] bits = new MoveBits.Bit[packing.bytes()][Byte.SIZE];
    for (PixelChannel channel :
        List.of(PixelChannel.FIRST, PixelChannel.SECOND, PixelChannel.THIRD, PixelChannel.ALPHA)) {
      int[] positions = packing.positions(channel);
      Line narrowed = narrow(line(channel), positions.length);
      for (int i = 0; i < positions.length; i++) {
        bits[PixelGroups.byteOf(positions[i], packing)][positions[i] % Byte.SIZE] =
            new MoveBits.Bit(narrowed, Byte.SIZE - 1 - i);
      }
    }
    List<Line> bytes = new ArrayList<>();
    for (MoveBits.@Nullable Bit[] ofByte : bits) {
      bytes.add(MoveBits.gather(ofByte, picture.width(), picture.height()));
    }
    return bytes;
  }

  /** Quantises each sample to so many bits, left in the top of its byte. The hardware truncates. */
  private Line narrow(Line line, int bits) {
    int top = (1 << bits) - 1;
    return picture.options().isHardware()
        ? line
        : TableLookup.map(line, value -> ((value * top + 127) / 255) << (Byte.SIZE - bits));
  }

  private Line line(PixelChannel channel) {
    return switch (channel) {
      case FIRST -> picture.chroma().cr();
      case SECOND, LOWER_LUMA -> picture.luma();
      case THIRD -> picture.chroma().cb();
      case ALPHA -> picture.alpha();
      // A whole unused byte reads as opaque to programs that take it for alpha.
      case UNUSED -> Line.constant(Picture.OPAQUE, picture.width(), picture.height());
    };
  }
}
