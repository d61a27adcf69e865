package dev.softvsp.engine.raw;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.frame.RawCoding;
import java.util.List;

/** Plans the conversion between each {@code RawCoding} and 16-bit words. */
public final class RawCodec {
  private static final int BLOCK = 8;

  private RawCodec() {}

  /** Gives the words of whole blocks, which may be more than the picture has. */
  public static Line decode(Line stored, RawCoding coding, int offset) {
    return switch (coding) {
      case BITS_8 -> highBytes(stored);
      case BITS_10, BITS_12, BITS_14, BITS_16 -> ShiftWords.apply(stored, 16 - coding.bits(), 0);
      case PACKED_10, PACKED_12, PACKED_14 -> {
        Csi2 packing = new Csi2(coding.bits() - Byte.SIZE);
        int samples = stored.width() / packing.bytes() * packing.samples();
        yield Line.computed(packing.unpack(samples), 2 * samples, List.of(stored));
      }
      case COMP1, COMP2, COMP3 -> {
        Line coded =
            coding == RawCoding.COMP2
                ? highBytes(stored)
                : Line.computed(
                    new BlockDecode(stored.width()), 2 * stored.width(), List.of(stored));
        yield Line.computed(
            new Decompand(stored.width(), Companding.of(coding), offset),
            coded.width(),
            List.of(coded));
      }
    };
  }

  public static Line encode(Line words, RawCoding coding, int offset, int rowBytes) {
    return switch (coding) {
      case BITS_8 -> Interleaving.split(ShiftWords.apply(words, 0, Byte.SIZE), 2).getFirst();
      case BITS_10, BITS_12, BITS_14, BITS_16 -> ShiftWords.apply(words, 0, 16 - coding.bits());
      case PACKED_10, PACKED_12, PACKED_14 -> {
        Csi2 packing = new Csi2(coding.bits() - Byte.SIZE);
        Line whole = padded(ShiftWords.apply(words, 0, 16 - coding.bits()), packing.samples());
        yield Line.computed(new Csi2.Pack(packing, whole.width() / 2), rowBytes, List.of(whole));
      }
      case COMP1, COMP2, COMP3 ->
          Line.computed(
              new PispEncode(rowBytes, coding, offset), rowBytes, List.of(padded(words, BLOCK)));
    };
  }

  private static Line highBytes(Line bytes) {
    return Interleaving.merge(List.of(Line.constant(0, bytes.width(), bytes.height()), bytes));
  }

  /**
   * Pads the last block by repeating the last two samples, which costs the real ones no precision.
   */
  private static Line padded(Line words, int block) {
    int width = words.width();
    int period = Math.min(4, width);
    return Pick.columns(
        words,
        Math.ceilDiv(width, 2 * block) * 2 * block,
        i -> i < width ? i : width - period + (i - width) % period);
  }
}
