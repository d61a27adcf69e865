package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a plane into a line for each byte of its repeating group, such as YUYV, and merges them.
 */
final class PixelGroups {
  static final Packing RGB = Packing.of("R G B").getFirst();

  private PixelGroups() {}

  /** Whether the group is {@link #RGB} with a 16-bit word for each byte. */
  static boolean isDeepRgb(Packing packing) {
    return packing.bits(PixelChannel.FIRST) == Short.SIZE;
  }

  static List<Line> split(Line plane, Packing packing) {
    int bytes = packing.bytes();
    if (!coversPairs(packing)) {
      return Interleaving.split(plane, bytes);
    }
    // Split even from odd bytes first: in YUYV and the like, one half is then the luma line.
    List<Line> halves = Interleaving.split(plane, 2);
    List<Line> even = Interleaving.split(halves.get(0), bytes / 2);
    List<Line> odd = Interleaving.split(halves.get(1), bytes / 2);
    return IntStream.range(0, bytes).mapToObj(i -> (i % 2 == 0 ? even : odd).get(i / 2)).toList();
  }

  static Line merge(List<Line> bytes, Packing packing) {
    if (!coversPairs(packing)) {
      return mergePixels(bytes);
    }

    List<List<Line>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < bytes.size(); i++) {
      halves.get(i % 2).add(bytes.get(i));
    }
    return Interleaving.merge(halves.stream().map(Interleaving::merge).toList());
  }

  private static Line mergePixels(List<Line> bytes) {
    Line first = bytes.getFirst();
    if (bytes.size() == 3) {
      Line filler = Line.constant(Picture.OPAQUE, first.width(), first.height());
      Line fused = TermsToPixels.fuse(List.of(first, bytes.get(1), bytes.get(2), filler));
      return Interleaving.merge(fused == null ? bytes : Interleaving.split(fused, 4).subList(0, 3));
    }
    Line fused = TermsToPixels.fuse(bytes);
    return fused != null ? fused : Interleaving.merge(bytes);
  }

  /** Whether a group holds the luma of two columns. */
  static boolean coversPairs(Packing packing) {
    return packing.bits(PixelChannel.SECOND) > Byte.SIZE;
  }

  /** Which byte of the group holds a bit of its word. */
  static int byteOf(int bit, Packing packing) {
    return packing.littleEndian() ? bit / Byte.SIZE : packing.bytes() - 1 - bit / Byte.SIZE;
  }
}
