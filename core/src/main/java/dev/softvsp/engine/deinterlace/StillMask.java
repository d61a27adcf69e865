package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Lookup;
import dev.softvsp.engine.bytes.MoveBits;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.graph.Line;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Packs motion into the FDP's two bits a pixel, and unpacks it. The coding is ours. */
public final class StillMask {
  private static final int PIXELS_PER_BYTE = 4;

  /** The least difference of each code. */
  private static final int[] THRESHOLDS = {0, 2, 6, 16};

  /** The motion that each code counts as, two fields later. */
  private static final int[] MOTION = {0, 1, 4, 16};

  private StillMask() {}

  public static Line of(Line differences) {
    int bytes = bytes(differences.width());
    Line codes =
        Lookup.map(
            differences,
            d -> (int) IntStream.of(THRESHOLDS).filter(least -> d >= least).count() - 1);
    List<Line> pixels =
        Interleaving.split(Pick.columns(codes, PIXELS_PER_BYTE * bytes, x -> x), PIXELS_PER_BYTE);
    MoveBits.Bit[] bits = new MoveBits.Bit[Byte.SIZE];
    Arrays.setAll(
        bits, bit -> new MoveBits.Bit(pixels.get(PIXELS_PER_BYTE - 1 - bit / 2), bit % 2));
    return MoveBits.gather(bits, bytes, differences.height());
  }

  public static Line motion(Line mask, int width, int height) {
    if (mask.width() != bytes(width) || mask.height() != height) {
      throw new IllegalArgumentException(
          "the still mask is "
              + mask.width()
              + "x"
              + mask.height()
              + "; it must be "
              + bytes(width)
              + "x"
              + height);
    }
    List<Line> pixels =
        IntStream.of(6, 4, 2, 0)
            .mapToObj(shift -> Lookup.map(mask, b -> MOTION[(b >> shift) & 3]))
            .toList();
    return Interleaving.merge(pixels).columns(0, width);
  }

  private static int bytes(int width) {
    return 2 * Math.ceilDiv(width, 8);
  }
}
